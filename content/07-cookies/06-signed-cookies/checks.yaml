given: { park: word, letters: word, digits: { int: [10, 99] }, plate: { value: "${upper(letters) + digits}" } }
shared:
  - &pay
    request: { url: "/pay/${park}/?plate=${plate}" }
    capture: { ticket: { cookie: ticket } }
checks:
  - title: A driver who has paid may leave, and one who has not may not
    steps:
      - *pay
      - wait: 895
      - request: { url: "/exit/${park}/" }
        expect: { status: 200, body: "Goodbye, ${plate}" }
      - request: { url: "/exit/${park}/" }
        visitor: second
        expect: { status: 402, body: Pay first }
  - title: An edited or home-made ticket is refused
    steps:
      - *pay
      - each: ["X${ticket}", "${plate}"]
        setCookie: { name: ticket, value: "${item}" }
        visitor: "forger${index}"
      - repeat: 2
        request: { url: "/exit/${park}/" }
        visitor: "forger${index}"
        expect: { status: 403, body: Ticket not valid }
  - title: A ticket cannot be made out to another car
    steps:
      - *pay
      - setCookie: { name: ticket, value: "${replace(ticket, plate, 'X' + plate)}" }
      - request: { url: "/exit/${park}/" }
        expect:
          anyOf:
            - { status: 403, body: Ticket not valid }
            # A ticket that encodes its plate has not been edited.
            - { status: 200, sentCookies: { ticket: { lacks: "${plate}" } } }
        message: The plate in the ticket was changed, and the barrier did not notice.
  - id: other-park
    title: A ticket does not open another car park
    given: { other: word }
    steps:
      - *pay
      - request: { url: "/exit/${other}/" }
        expect: { status: 403, body: Ticket not valid }
  - id: late
    title: After 15 minutes the time is up
    given: { hours: { int: [2, 9] } }
    steps:
      - *pay
      - wait: 905
      - request: { url: "/exit/${park}/" }
        expect: { status: 402, body: Time is up }
      - wait: "${hours * 3600}"
      - request: { url: "/exit/${park}/" }
        expect: { status: 402, body: Time is up }
mistakes:
  one-salt:
    check: other-park
    when: { status: 200 }
    message: The signature is genuine, but nothing in it says which car park was paid. Put the car park's name in the salt.
  general-error-first:
    check: late
    when: { body: Ticket not valid }
    message: "`SignatureExpired` is a subclass of `BadSignature`, so the more general case took it. Look for it first."
  browser-keeps-time:
    check: late
    when: { sentCookies: { ticket: null } }
    message: The browser dropped the ticket, so the barrier cannot tell late from unpaid. Apply the limit when you read the cookie, and give the cookie itself no expiry.
