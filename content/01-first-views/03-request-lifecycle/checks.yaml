given: { room: slug }
checks:
  - title: The vault stays shut, and its refusal carries both security headers
    steps:
      - request: { url: "/vault/${room}/" }
        expect: { status: 403, headers: { X-Frame-Options: DENY, X-Content-Type-Options: nosniff } }
  - title: Visits are stamped, even those to a page that does not exist
    steps:
      - request: { url: /exhibits/ }
        expect: { status: 200, headers: { X-Visited: /exhibits/, X-Frame-Options: DENY } }
      - request: { url: "/${room}/" }
        expect: { status: 404, headers: { X-Visited: "/${room}/" } }
  - id: unstamped
    title: Someone who was turned back gets no stamp
    steps:
      - request: { url: "/vault/${room}/" }
        expect: { status: 403, headers: { X-Visited: null } }
mistakes:
  stamp-outside:
    check: unstamped
    when: { headers: { X-Visited: { present: true } } }
    message: "`stamp` is above `guard`, so the refusal passes it on the way out. A layer below `guard` never sees that request at all."
