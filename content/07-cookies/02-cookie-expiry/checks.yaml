given: { seat: word, pause: { int: [320, 580] } }
checks:
  - id: renewed
    title: Looking at the basket gives the seat ten more minutes
    steps:
      - request: { url: "/hold/?seat=${seat}" }
      - wait: "${pause}"
      - request: { url: /basket/ }
        expect: { body: "Holding ${seat}", jar: { seat: { lifetime: { min: 598, max: 602 } } } }
  - title: A customer who keeps looking keeps the seat, even through a restart
    steps:
      - request: { url: "/hold/?seat=${seat}" }
      - wait: "${pause}"
      - request: { url: /basket/ }
      - restartBrowser: true
      - wait: "${pause}"
      - request: { url: /basket/ }
        expect: { body: "Holding ${seat}" }
  - title: After ten idle minutes the seat is gone, and no cookie comes back
    steps:
      - request: { url: "/hold/?seat=${seat}" }
      - request: { url: /basket/ }
      - wait: 605
      - request: { url: /basket/ }
        expect: { body: No seat held, jar: { seat: null } }
mistakes:
  renewed-without-expiry:
    check: renewed
    when: { setCookies: { seat: { maxAge: null, expires: null } } }
    message: Setting a cookie again replaces all of it, expiry included. This one now lasts until the browser closes.
  minutes:
    check: renewed
    when: { setCookies: { seat: { maxAge: 10 } } }
    message: "`Max-Age=10` is ten seconds."
