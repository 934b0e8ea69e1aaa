given: { adults: { int: [1, 40] }, children: { int: [1, 40] } }
checks:
  - title: Adults and children are added as numbers
    steps:
      - request: { url: "/party/?adults=${adults}&children=${children}" }
        expect: { status: 200, body: "Guests: ${adults + children}" }
  - id: blank
    title: Children may be left out, or left blank
    steps:
      - request: { url: "/party/?adults=${adults}" }
        expect: { status: 200, body: "Guests: ${adults}" }
      - request: { url: "/party/?adults=${adults}&children=" }
        expect: { status: 200, body: "Guests: ${adults}" }
  - id: required
    title: Missing or blank adults get 400
    steps:
      - request: { url: "/party/?children=${children}" }
        expect: { status: 400 }
      - request: { url: "/party/?adults=&children=${children}" }
        expect: { status: 400 }
  - title: Anything but digits gets 400
    given: { word: word }
    steps:
      - request: { url: "/party/?adults=${word}" }
        expect: { status: 400 }
      - request: { url: "/party/?adults=${adults}&children=-${children}" }
        expect: { status: 400 }
      - request: { url: "/party/?adults=${adults}.5" }
        expect: { status: 400 }
mistakes:
  default-only:
    check: blank
    step: 2
    when: { status: { oneOf: [400, 500] } }
    message: "`children=` is present, so `get` returns its empty text and never looks at your default."
  required-key:
    check: required
    when: { exception: MultiValueDictKeyError }
    message: The missing key raised an exception, so the visitor's slip became the server's 500. Read it with `get` and answer 400 yourself.
