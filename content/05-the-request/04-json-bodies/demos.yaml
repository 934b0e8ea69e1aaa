form:
  steps:
    - request: { method: POST, url: /by-form/, form: { from: e2, to: e4 } }
      expect: { jsonHas: { fields: { from: e2 } } }
json:
  question: The app sends the same move as JSON, still with POST. What is in `request.POST`?
  steps:
    - request: { method: POST, url: /by-form/, json: { from: e2, to: e4 } }
  choices:
    - { label: The two fields, expect: { jsonAt: { fields.from: e2 } } }
    - { label: "One key, holding all the text", expect: { jsonAt: { fields: { length: 1 } } } }
    - { label: Nothing, expect: { jsonAt: { fields: { length: 0 } } } }
put:
  steps:
    - request: { method: PUT, url: /by-form/, form: { from: e2, to: e4 } }
      expect: { jsonAt: { fields: { length: 0 } } }
by-hand:
  steps:
    - request: { method: PUT, url: /by-hand/, form: { from: e2, to: e4 } }
      expect: { jsonHas: { fields: { to: e4 } } }
move:
  steps:
    - request: { method: POST, url: /move/, json: { from: e2, to: e4 } }
      expect: { json: { played: e2-e4 } }
broken:
  steps:
    - request: { method: POST, url: /move/, headers: { Content-Type: application/json }, body: '{"from": "e2", "to"' }
      expect: { status: 500 }
