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
  - id: digits
    title: Anything but digits gets 400
    given: { word: word }
    steps:
      - request: { url: "/party/?adults=${word}" }
        expect: { status: 400 }
      - request: { url: "/party/?adults=${adults}&children=-${children}" }
        expect: { status: 400 }
      - request: { url: "/party/?adults=${adults}.5" }
        expect: { status: 400 }
      - each: ["${word}", "${children}e1", "+${children}", "${children}_0", "²"]
        request: { url: "/party/?adults=${adults}&children=${item}" }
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
  lenient-conversion:
    check: digits
    when: { status: 200 }
    message:
      python: "`int` takes more than digits: it reads `-1`, `+1` and `1_0` too. Test the text before you convert it."
      typescript: "`Number` and `parseInt` take more than digits: they read `-1`, `+1` and `1e1` too. Test the text before you convert it."
  unconvertible:
    check: digits
    when: { exception: ValueError }
    message: "`int` was given text that it cannot read. Test first with `isdecimal`; `isdigit` also lets `²` through."
