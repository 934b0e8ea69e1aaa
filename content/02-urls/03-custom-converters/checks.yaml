checks:
  - id: small
    title: Millilitres are read and written
    given: { ml: { int: [10, 499] } }
    steps:
      - request: { url: "/tins/${ml}ml/" }
        expect: { body: "${ml} ml. Twice as much: /tins/${ml * 2}ml/" }
  - title: Litres reach the view as millilitres
    given: { litres: { int: [1, 40] } }
    steps:
      - request: { url: "/tins/${litres}l/" }
        expect: { body: "${litres * 1000} ml. Twice as much: /tins/${litres * 2}l/" }
  - title: A link uses litres only when they are whole
    given: { odd: { choice: [1, 3, 5, 7, 9] } }
    steps:
      - request: { url: "/tins/${odd * 500}ml/" }
        expect: { body: { endsWith: "/tins/${odd}l/" } }
      - request: { url: "/tins/${odd * 500 + 250}ml/" }
        expect: { body: { endsWith: "/tins/${odd * 1000 + 500}ml/" } }
  - title: No unit, another unit and an empty tin are not found
    given: { amount: { int: [1, 900] } }
    steps:
      - each: ["${amount}", "${amount}cl", "${amount}L", "${amount}m", "${amount}mml", "${amount}.5l", ml, 0ml, 00l]
        request: { url: "/tins/${item}/" }
        expect: { status: 404 }
mistakes:
  no-unit-written:
    check: small
    when: { exception: NoReverseMatch }
    message: The path was read, but the link could not be written. What the converter writes must match its own `regex`, unit included.
