given: { title: slug }
checks:
  - title: An old page has moved for good, to its title in lower case
    steps:
      - request: { url: "/shows/${upper(title)}.html", follow: true }
        expect: { chain: [{ oneOf: [301, 308] }, 200], body: "Now playing: ${title}" }
  - id: booking
    title: A booking sent to the old address is still made
    given: { seats: { int: [2, 12] } }
    steps:
      - request: { method: POST, url: "/tickets/${capitalize(title)}/", body: "${seats} seats", follow: true }
        expect: { body: "Booked ${seats} seats for ${title}." }
  - title: The booking address has moved for good too
    steps:
      - request: { method: POST, url: "/tickets/${title}/", body: 1 seat }
        expect: { status: 308, redirect: "/plays/${title}/book/" }
mistakes:
  post-lost:
    check: booking
    when: { body: { startsWith: This was a GET } }
    message: After a 301 or a 302 the browser comes back with a GET, and the seats are lost. This redirect has to preserve the request.
