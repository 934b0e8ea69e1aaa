checks:
  - id: found
    title: /hours/ gives the opening hours as plain text
    steps:
      - request: { url: /hours/ }
        expect: { status: 200, contentType: text/plain, body: example.test is open from 7 to 15 }
  - id: branch
    title: Each branch is named by its own host
    given: { branch: word }
    steps:
      - request: { url: "http://${branch}.example.test/hours/" }
        expect: { status: 200, body: "${branch}.example.test is open from 7 to 15" }
  - title: The welcome page still works, and other paths are still not found
    given: { other: slug }
    steps:
      - each: [/, /welcome/]
        request: { url: "${item}" }
        expect: { status: 200, body: { contains: Welcome to Corner Bakery } }
      - request: { url: "/hours/${other}/" }
        expect: { status: 404 }
mistakes:
  leading-slash:
    check: found
    when: { status: 404 }
    message: No route matched. The view needs a line in `urlpatterns`, and a route is written without its first slash and with its last, as `hours/`.
  fixed-host:
    check: branch
    when: { body: { startsWith: "example.test " } }
    message: The view says `example.test` whichever branch was asked. Read the host from `request` each time.
