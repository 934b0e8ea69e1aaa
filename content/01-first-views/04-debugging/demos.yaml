nothing:
  question: What does the visitor get from `/weather/`?
  steps:
    - request: { url: /weather/ }
      expect: { status: 500 }
  choices:
    - label: Calm seas.
      expect: { status: 200, body: Calm seas. }
    - label: An empty page, with status 200
      expect: { status: 200, size: 0 }
    - label: An error, with status 500
      expect: { status: 500 }
