checks:
  - id: counts
    title: Each browser's visits are counted separately
    steps:
      - request: { url: /visits/ }
        expect: { body: Visit 1, jar: { visits: "1" } }
      - request: { url: /visits/ }
        expect: { body: Visit 2 }
      - request: { url: /visits/ }
        visitor: second
        expect: { body: Visit 1 }
  - title: The count goes on from what the cookie says
    given: { before: { int: [10, 900] } }
    steps:
      - setCookie: { name: visits, value: "${before}" }
      - request: { url: /visits/ }
        expect: { body: "Visit ${before + 1}", jar: { visits: "${before + 1}" } }
  - id: nonsense
    title: A cookie that is not a number starts the count again
    given: { nonsense: word }
    steps:
      - setCookie: { name: visits, value: "${nonsense}" }
      - request: { url: /visits/ }
        expect: { status: 200, body: Visit 1, jar: { visits: "1" } }
      - each: ["-4", "7${nonsense}", "2.5"]
        request: { url: /visits/, headers: { Cookie: "visits=${item}" } }
        expect: { status: 200, body: Visit 1 }
        message: "`${item}` is not all digits, so the count starts again."
  - title: /forget/ removes both cookies
    given: { city: word }
    steps:
      - request: { url: "/choose/?city=${city}" }
      - setCookie: { name: visits, value: "3" }
      - request: { url: /forget/ }
        expect: { jar: { city: null, visits: null } }
mistakes:
  never-set:
    check: counts
    step: 1
    when: { status: 200, setCookies: { visits: null } }
    message:
      python: The response has no `Set-Cookie` for `visits`, so the browser has nothing to send back. Call `set_cookie` on the response that you return; changing `request.COOKIES` tells the browser nothing.
      typescript: The response has no `Set-Cookie` for `visits`, so the browser has nothing to send back. Call `setCookie` on the response that you return; changing `request.COOKIES` tells the browser nothing.
  trusts-the-cookie:
    check: nonsense
    when: { anyOf: [{ exception: ValueError }, { body: Visit NaN }] }
    message: The cookie held a word, and the view took it for a number. A visitor can put anything in a cookie, so test it before you convert it.
