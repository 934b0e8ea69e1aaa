given: { size: word, a: word, b: word, c: word }
checks:
  - id: toppings
    title: Every topping is on the ticket, in the order asked
    steps:
      - request: { url: "/ticket/?topping=${a}&size=${size}&topping=${b}&topping=${c}" }
        expect: { body: "${size} pizza\n1 x ${a}\n1 x ${b}\n1 x ${c}" }
  - title: A repeated topping is one line, where it first appeared
    steps:
      - request: { url: "/ticket/?size=${size}&topping=${b}&topping=${a}&topping=${b}&topping=${b}" }
        expect: { body: "${size} pizza\n3 x ${b}\n1 x ${a}" }
      - request: { url: "/ticket/?size=${size}&topping=${a}&topping=${b}&topping=${b}" }
        expect: { body: "${size} pizza\n1 x ${a}\n2 x ${b}" }
  - id: size
    title: A customer who changes the size gets the last one
    steps:
      - request: { url: "/ticket/?size=${b}&topping=${a}&size=${size}" }
        expect: { body: "${size} pizza\n1 x ${a}" }
  - title: A pizza with no toppings is one line
    steps:
      - request: { url: "/ticket/?size=${size}" }
        expect: { body: "${size} pizza" }
mistakes:
  loops-over-get:
    check: toppings
    when: { body: { matches: "\\d x .\\n" } }
    message: The ticket spells out one topping letter by letter. `get` gave you a string, the last value. The list comes from `getlist`.
  first-size:
    check: size
    when: { body: { startsWith: "${b} pizza" } }
    message: That is the size they chose first. `get` already picks the last.
