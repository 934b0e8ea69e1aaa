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
        expect: &unsupported { status: 415, jsonAt: { error: { present: true } } }
      - each: [text/plain, application/json-seq]
        request: { method: PUT, url: /clock/, headers: { Content-Type: "${item}" }, body: '{"minutes": ${minutes}}' }
        expect: *unsupported
  - title: A body that is not JSON gets 400
    steps:
      - each: ['{"minutes": ${minutes}', "{'minutes': 5}", ""]
        request: { method: PUT, url: /clock/, headers: { Content-Type: application/json }, body: "${item}" }
        expect: *refused
      - request: { method: PUT, url: /clock/, headers: { Content-Type: application/json }, bodyBase64: gIGC }
        expect: *refused
        message: Bytes that are not text do not parse either.
  - id: shape
    title: JSON of the wrong shape gets 400
    steps:
      - each: ["null", "[${minutes}]", "{}", '{"minutes": "${minutes}"}', '{"minutes": 2.5}', '{"minutes": 0}', '{"minutes": -${minutes}}', '{"minutes": true}']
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
