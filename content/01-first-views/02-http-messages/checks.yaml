checks:
  - title: A letter is weighed, and needs a second stamp above 20 bytes
    given: { light: { int: [2, 19] }, heavy: { int: [22, 200] } }
    steps:
      - request: { method: POST, url: /scale/, body: "${repeat('a', light)}" }
        expect: { status: { min: 200, max: 299 }, body: "${light} bytes", headers: { X-Stamps: "1" } }
      - request: { method: POST, url: /scale/, body: "${repeat('a', heavy)}" }
        expect: { status: { min: 200, max: 299 }, body: "${heavy} bytes", headers: { X-Stamps: "2" } }
      - request: { method: POST, url: /scale/, body: "${repeat('a', 20)}" }
        expect: { headers: { X-Stamps: "1" } }
      - request: { method: POST, url: /scale/, body: "${repeat('a', 21)}" }
        expect: { headers: { X-Stamps: "2" } }
  - id: bytes
    title: The weight is in bytes, not characters
    given: { count: { int: [2, 9] } }
    steps:
      - request: { method: POST, url: /scale/, body: "${repeat('é', count)}" }
        expect: { body: "${count * 2} bytes" }
  - title: An empty letter gets 400
    steps:
      - request: { method: POST, url: /scale/ }
        expect: { status: 400 }
  - id: methods
    title: Other methods get 405, and are told what is allowed
    given: { method: { choice: [PUT, PATCH, DELETE] }, letter: word }
    steps:
      - request: { url: /scale/ }
        expect: { status: 405, headers: { Allow: POST } }
      - request: { method: "${method}", url: /scale/, body: "${letter}" }
        expect: { status: 405, headers: { Allow: POST } }
mistakes:
  counts-characters:
    check: bytes
    when: { body: "${count} bytes" }
    message: That is the number of characters. `é` travels as two bytes, so measure `request.body` before it is decoded.
  only-get-refused:
    check: methods
    step: 2
    when: { status: { min: 200, max: 299 } }
    message: GET is refused, but there are more than two methods. Refuse whatever is not POST.
