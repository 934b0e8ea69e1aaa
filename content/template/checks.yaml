given: { drink: word }

checks:
  - title: Several cups are counted
    given: { cups: { int: [2, 40] } }
    steps:
      - request: { url: "/order/?drink=${drink}&cups=${cups}" }
        expect: { status: 200, body: "${cups} cups of ${drink}, coming up." }

  - title: A single cup reads as before
    id: single
    steps:
      - each: ["", "&cups=1"]
        request: { url: "/order/?drink=${drink}${raw(item)}" }
        expect: { status: 200, body: "One ${drink}, coming up." }

mistakes:
  always-plural:
    check: single
    when: { body: { startsWith: 1 cups } }
    message: Nobody says "1 cups". Keep the old sentence for a single cup.
