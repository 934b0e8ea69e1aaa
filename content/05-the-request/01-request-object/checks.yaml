given: { town: word, code: token, day: word }
checks:
  - id: upgrade
    title: Plain HTTP is sent to the same address on HTTPS
    steps:
      - request: { url: "http://${town}.example.test/tickets/${code}/?day=${day}&day=sunday&via=http" }
        expect: { redirect: "https://${town}.example.test/tickets/${code}/?day=${day}&day=sunday&via=http" }
  - title: A code with awkward characters survives the redirect
    steps:
      - request: { url: "/tickets/${code}%3F%23/", follow: true }
        expect: { url: { scheme: https }, body: { startsWith: "Ticket ${code}?#" } }
  - title: On HTTPS the ticket has its door link, without the query
    steps:
      - request: { url: "https://${town}.example.test:8443/tickets/${code}/?day=${day}" }
        expect:
          status: 200
          body: "Ticket ${code}\nhttps://${town}.example.test:8443/tickets/${code}/door/"
  - id: door
    title: The door link works for a code with awkward characters
    steps:
      - request: { url: "https://example.test/tickets/${code}%3F%23/" }
        expect: { body: { endsWith: "\nhttps://example.test/tickets/${code}%3F%23/door/" } }
mistakes:
  query-dropped:
    check: upgrade
    when: { redirect: "https://${town}.example.test/tickets/${code}/" }
    message: The query string was lost on the way. `request.path` stops at the question mark; the full path does not.
  relative-door:
    check: door
    when: { status: 200, body: { contains: door/, lacks: "%3F" } }
    message: The link was built from decoded text, where `?` and `#` end the path. `reverse` encodes the code for you.
