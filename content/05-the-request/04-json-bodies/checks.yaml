given: { minutes: { int: [1, 180] } }
shared:
  - &refused { status: 400, jsonAt: { error: { present: true } } }
checks:
  - id: good
    title: Good JSON sets the clock, with or without a charset
    steps:
      - request: { method: PUT, url: /clock/, json: { minutes: "${minutes}" } }
        expect: { status: 200, json: { seconds: "${minutes * 60}" } }
      - request: { method: PUT, url: /clock/, headers: { Content-Type: application/json; charset=utf-8 }, body: '{"minutes": 1}' }
        expect: { status: 200, json: { seconds: 60 } }
  - title: Another content type gets 415
    steps:
      - request: { method: PUT, url: /clock/, form: { minutes: "${minutes}" } }
        expect: { status: 415, jsonAt: { error: { present: true } } }
  - title: A body that is not JSON gets 400
    steps:
      - each: ['{"minutes": ${minutes}', "{'minutes': 5}", ""]
        request: { method: PUT, url: /clock/, headers: { Content-Type: application/json }, body: "${item}" }
        expect: *refused
  - id: shape
    title: JSON of the wrong shape gets 400
    steps:
      - each: ["null", "[${minutes}]", "{}", '{"minutes": "${minutes}"}', '{"minutes": 2.5}', '{"minutes": 0}', '{"minutes": true}']
        request: { method: PUT, url: /clock/, headers: { Content-Type: application/json }, body: "${item}" }
        expect: *refused
mistakes:
  assumes-an-object:
    check: shape
    when: { exception: { oneOf: [AttributeError, TypeError] } }
    message: It parsed, and then the view fell over it. `null` and `[5]` are valid JSON too, so check what you have before you look inside.
  whole-header:
    check: good
    step: 2
    when: { status: 415 }
    message: The header was `application/json; charset=utf-8`. Compare the request's parsed content type, which leaves the charset off.
