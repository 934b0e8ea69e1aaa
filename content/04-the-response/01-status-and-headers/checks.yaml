checks:
  - title: A free machine is 200, with no Retry-After
    given: { number: { choice: [1, 3] } }
    steps:
      - request: { url: "/machines/${number}/" }
        expect: { status: 200, reason: OK, body: "Machine ${number} is free.", headers: { Retry-After: null } }
  - id: busy
    title: A busy machine says when to come back
    steps:
      - request: { url: /machines/2/ }
        expect: { status: 503, reason: Still Spinning, headers: { Retry-After: "1500" } }
      - request: { url: /machines/4/ }
        expect: { status: 503, headers: { Retry-After: "480" } }
  - title: A scrapped machine is gone, and any other is not found
    given: { scrapped: { choice: [5, 6] }, unknown: { int: [7, 900] } }
    steps:
      - request: { url: "/machines/${scrapped}/" }
        expect: { status: 410 }
      - each: ["${unknown}", 0]
        request: { url: "/machines/${item}/" }
        expect: { status: 404 }
mistakes:
  minutes:
    check: busy
    when: { headers: { Retry-After: "25" } }
    message: "`Retry-After: 25` invites them back in 25 seconds."
