given: { port: word, wrong: { choice: [POST, DELETE, PATCH] } }
checks:
  - id: port
    title: A port's table is compressed, and public for ten minutes
    steps:
      - request: { url: "/ports/${port}/" }
        expect:
          status: 200
          body: { startsWith: "High water at ${port}" }
          headers:
            Content-Encoding: gzip
            Cache-Control: { contains: public, lacks: private, matches: 'max-age=600\b', inWords: "to have `max-age=600`" }
      - request: { url: "/ports/${port}/", headers: { Accept-Encoding: identity } }
        expect: { status: 200, headers: { Content-Encoding: null } }
  - id: vary
    title: Caches are told which headers change a port's table
    steps:
      - request: { url: "/ports/${port}/", headers: { Accept-Language: cy } }
        expect:
          body: { startsWith: "Penllanw: ${port}" }
          headers: { Vary: { contains: [Accept-Language, Accept-Encoding], ignoreCase: true } }
  - id: head
    title: Both pages for reading take HEAD, and refuse other methods
    steps:
      - each: ["/ports/${port}/", /my-port/]
        request: { method: HEAD, url: "${item}" }
        expect: { status: 200 }
      - each: ["/ports/${port}/", /my-port/]
        request: { method: "${wrong}", url: "${item}" }
        expect: { status: 405 }
  - id: refusal
    title: A port's refusal is not offered to caches
    steps:
      - request: { method: PUT, url: "/ports/${port}/" }
        expect: { status: 405, headers: { Cache-Control: null } }
  - title: A visitor's own port is private for a minute
    steps:
      - setCookie: { name: port, value: "${port}" }
      - request: { url: /my-port/ }
        expect:
          body: "Your port is ${port}"
          headers:
            Cache-Control: { contains: private, lacks: [public, no-store], matches: 'max-age=60\b', inWords: "to have `max-age=60`" }
            Vary: { contains: Cookie, ignoreCase: true }
  - title: The warning can be read and replaced, and is never stored
    given: { text: sentence }
    steps:
      - request: { method: PUT, url: /warning/, body: "${text}" }
        expect: { status: 200 }
      - request: { url: /warning/ }
        expect: { body: "${text}", headers: { Cache-Control: { contains: no-store } } }
      - each: ["${wrong}", HEAD]
        request: { method: "${item}", url: /warning/ }
        expect: { status: 405 }
mistakes:
  get-only:
    check: head
    when: { status: 405, headers: { Allow: GET } }
    message:
      python: "`require_GET` refuses HEAD. `require_safe` allows both."
      typescript: "`requireGET` refuses HEAD. `requireSafe` allows both."
  cached-refusal:
    check: refusal
    when: { status: 405, headers: { Cache-Control: { contains: max-age } } }
    message: The 405 passed through the cache decorator on its way out. Make the method guard the outer layer.
