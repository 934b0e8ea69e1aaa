given: { trail: slug }
checks:
  - title: A stage links to the one before and the one after
    given: { stage: { int: [2, 60] } }
    steps:
      - request: { url: "/walks/${trail}/stage/${stage}/" }
        expect:
          text: "Stage ${stage} of ${trail} Back: /walks/${trail}/stage/${stage - 1}/ On: /walks/${trail}/stage/${stage + 1}/"
          body: { contains: ["\nBack: ", "\nOn: "] }
  - id: welsh
    title: On the Welsh site the links are Welsh
    given: { stage: { int: [2, 60] } }
    steps:
      - request: { url: "http://cy.example.test/teithiau/${trail}/cymal/${stage}/" }
        expect:
          body: { contains: ["Back: /teithiau/${trail}/cymal/${stage - 1}/", "On: /teithiau/${trail}/cymal/${stage + 1}/"] }
  - id: first
    title: The first stage has no way back
    steps:
      - request: { url: "/walks/${trail}/stage/1/" }
        expect: { text: "Stage 1 of ${trail} On: /walks/${trail}/stage/2/" }
  - title: /find-hut/ gives the path of any name that can have one
    given: { a: name, b: word }
    steps:
      - request: { url: /find-hut/, headers: { X-Hut: "${a} ${b}?" } }
        expect: { status: 200, body: "/huts/${a}%20${b}%3F/" }
  - title: It answers 400 for a name that cannot
    given: { a: name, b: word }
    steps:
      - request: { url: /find-hut/, headers: { X-Hut: "${a}/${b}" } }
        expect: { status: 400 }
      - request: { url: /find-hut/ }
        expect: { status: 400 }
mistakes:
  stage-zero:
    check: first
    when: { body: { contains: /stage/0/ } }
    message: "`reverse` made a link to stage 0, because 0 fits `int`. It checks the shape of a path, and not that there is anything there."
  typed-path:
    check: welsh
    when: { body: { contains: /walks/ } }
    message: The view spells out `/walks/`, which is a dead link on this host. Give `reverse` the route's name, and it will use whichever URLconf is in force.
