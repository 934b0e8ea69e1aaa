given: { member: name, wrong: token, day: word }
shared:
  - &key { X-Staff-Key: chalk-bag }
  - &refused { status: 403, body: Staff only. }
checks:
  - id: machine
    title: The turnstile posts with the key and no CSRF token
    steps:
      - request: { method: POST, url: /turnstile/, form: { member: "${member}" }, headers: *key }
        expect: { status: 200, body: "${member} may climb." }
  - id: reading
    title: Its POST needs the key, and its GET does not
    steps:
      - request: { method: POST, url: /turnstile/, form: { member: "${member}" }, headers: { X-Staff-Key: "${wrong}" } }
        expect: *refused
      - request: { url: /turnstile/ }
        expect: { status: 200, body: The turnstile is working. }
  - title: The rota needs the key, whatever the method
    steps:
      - setCookie: { name: csrftoken, value: "${wrong}${wrong}" }
      - each: [GET, PUT, OPTIONS, DELETE]
        request: { method: "${item}", url: "/rota/${day}/", headers: { X-CSRFToken: "${wrong}${wrong}" } }
        expect: *refused
      - request: { url: "/rota/${day}/", headers: *key }
        expect: { status: 200, body: "Sam opens up on ${day}." }
  - title: Only the turnstile is excused from the CSRF check
    steps:
      - request: { method: PUT, url: "/rota/${day}/", headers: *key }
        expect: { status: 403, text: { contains: CSRF } }
  - id: uncached
    title: No answer from the rota may be stored
    steps:
      - request: { url: "/rota/${day}/", headers: *key }
        expect: &uncached { headers: { Cache-Control: { contains: no-store } } }
      - request: { url: "/rota/${day}/" }
        expect: *uncached
  - title: Only the staff's address for the board needs the key
    steps:
      - { request: { url: /staff/board/ }, expect: *refused }
      - { request: { url: /staff/board/, headers: *key }, expect: { status: 200, body: { contains: New routes } } }
      - { request: { url: /board/ }, expect: { status: 200 } }
mistakes:
  mark-on-post:
    check: machine
    when: { status: 403, text: { contains: CSRF } }
    message: The CSRF middleware did not find the mark. It counts only on `dispatch`, or on the function in the URLconf.
  guard-outermost:
    check: uncached
    when: { status: 403, headers: { Cache-Control: null } }
    message: The guard answered before the caching decorator was reached. The first in a list is the outermost, and only that one sees every response.
