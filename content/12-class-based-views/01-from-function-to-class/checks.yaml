checks:
  - title: One class, Quote, prices all three services
    given: { kg: { int: [2, 9] }, load: { int: [31, 499] } }
    steps:
      - request: { url: "/standard/${kg}/" }
        expect: { body: "Price: ${kg * 2}", trace: { some: { name: Quote.get } } }
      - request: { url: "/express/${kg}/" }
        expect: { body: "Price: ${kg * 5}", trace: { some: { name: Quote.get } } }
      - request: { url: "/freight/${load}/" }
        expect: { body: "Price: ${load}", trace: { some: { name: Quote.get } } }
  - id: limits
    title: Each service takes its own limit, and not a kilogram more
    steps:
      - request: { url: /express/11/ }
        expect: { status: 400, body: Too heavy }
      - request: { url: /express/10/ }
        expect: { body: "Price: 50" }
      - request: { url: /standard/31/ }
        expect: { status: 400 }
      - request: { url: /standard/30/ }
        expect: { body: "Price: 60" }
      - request: { url: /freight/501/ }
        expect: { status: 400 }
      - request: { url: /freight/500/ }
        expect: { body: "Price: 500" }
  - title: OPTIONS says what a quote allows
    given: { service: { choice: [standard, express, freight] } }
    steps:
      - request: { method: OPTIONS, url: "/${service}/1/" }
        expect: { status: 200, headers: { Allow: "GET, HEAD, OPTIONS" } }
mistakes:
  limit-not-passed:
    check: limits
    step: 1
    when: { body: "Price: 55" }
    message: Express has its own rate but still the class's limit. Whatever a route does not pass keeps the value written in the class.
