given: { member: slug, thief: name, hours: { int: [2, 9] } }
shared:
  - &door { request: { url: /sign-in/ } }
  - &enter { submit: { fields: { name: "${member}" }, follow: true } }
checks:
  - id: forged
    title: A forged quick gift is refused, from another site or from a subdomain
    steps:
      - *door
      - *enter
      - each: "${['http://evil.test/', 'http://forum.example.test/']}"
        request: { method: POST, url: /quick-gift/, from: "${item}", form: { to: "${thief}", hours: "${hours}" } }
        expect: { status: 403 }
      - request: { method: POST, url: /quick-gift/, headers: { Origin: null }, form: { to: "${thief}", hours: "${hours}" } }
        expect: { status: 403 }
        message: A POST with no token must be refused, even when it has no `Origin` to give it away.
      - request: { url: / }
        expect: { elements: { "#balance": "20" } }
  - id: own
    title: The bank's own lunch club button still works
    steps:
      - *door
      - *enter
      - submit: { form: "#quick-gift", follow: true }
        expect: { status: 200, elements: { "#balance": "19", li: 1 to the lunch club } }
  - title: Neither a link nor a form on another site signs a member out
    steps:
      - *door
      - *enter
      - request: { url: /sign-out/, from: "http://evil.test/" }
        expect: { status: 405 }
      - request: { method: POST, url: /sign-out/, from: "http://evil.test/" }
        expect: { status: 403, jar: { member: { count: 1 } } }
  - title: The sign-out form does
    steps:
      - *door
      - *enter
      - submit: { form: "#sign-out", follow: true }
        expect: { status: 200, jar: { member: null } }
  - id: hall
    title: The hall's computer gets in with its key, and only with it
    given: { guess: token }
    steps:
      - visitor: hall
        request:
          method: POST
          url: /hall/
          headers: { Origin: null, Referer: null, X-Hall-Key: urn-and-trestle }
          form: { to: "${member}", hours: "${hours}" }
        expect: { status: 204 }
      - visitor: hall
        request:
          method: POST
          url: /hall/
          headers: { Origin: null, Referer: null, X-Hall-Key: "${guess}" }
          form: { to: "${member}", hours: "${hours}" }
        expect: { status: 403 }
      - *door
      - *enter
      - expect: { elements: { "#balance": "${text(20 + hours)}" } }
mistakes:
  form-without-token:
    check: own
    when: { status: 403 }
    message: The view is guarded now, so the bank's own form has to prove itself too. Put `{% csrf_token %}` inside it.
  hall-still-guarded:
    check: hall
    when: { status: 403, logs: { contains: CSRF cookie not set } }
    message: The middleware turned the hall away for having no CSRF cookie. It is no browser, and its key is its proof, so this is the view to exempt.
