given: { number: { int: [1, 99] } }
checks:
  - id: tennis
    title: Tennis courts know their name and their own prices
    steps:
      - request: { url: "/outdoors/tennis/courts/${number}/" }
        expect: { body: "Court ${number} of tennis. Prices: /outdoors/tennis/prices/" }
  - title: Squash courts know theirs
    steps:
      - request: { url: "/indoors/squash/courts/${number}/" }
        expect: { body: "Court ${number} of squash. Prices: /indoors/squash/prices/" }
      - request: { url: /indoors/squash/prices/ }
        expect: { body: { endsWith: "squash:prices" } }
  - title: The pool and the sauna are where they were, and the sports are not mixed up
    steps:
      - request: { url: /signs/ }
        expect: { body: { contains: [/pool/prices/, /sauna/prices/] } }
      - request: { url: "/indoors/tennis/courts/${number}/" }
        expect: { status: 404 }
mistakes:
  one-namespace:
    check: tennis
    when: { status: 200, body: { lacks: of tennis } }
    message: The route works, but its namespace is not `tennis`. Unless `include` is given one, the namespace is the app's name, and both copies would share it.
