given:
  extra: &menu { choice: [{ number: 1, name: Crisps }, { number: 2, name: Apple }, { number: 3, name: Flapjack }] }
  other: *menu
  times: { int: [3, 6] }
shared:
  - &order { request: { url: / } }
  - &more { submit: { form: "#more-${extra.number}", follow: true } }
  - &fewer { submit: { form: "#fewer-${extra.number}", follow: true } }
checks:
  - id: adds
    title: Every press of More is remembered
    steps:
      - *order
      - repeat: "${times}"
        submit: { form: "#more-${extra.number}", follow: true }
        expect: { redirect: /, elements: { "#extras li": { texts: ["${item} × ${extra.name}"] } } }
  - id: removes
    title: Fewer takes one away and leaves the other extras alone
    steps:
      - *order
      - { <<: *more, repeat: "${times}" }
      - submit: { form: "#more-${other.number}", follow: true }
      - <<: *fewer
        expect:
          redirect: /
          elements: { "#extras li": { texts: { sameItems: ["${times - 1} × ${extra.name}", "1 × ${other.name}"] } } }
  - title: The last one leaves the order, and the other extras stay
    steps:
      - *order
      - { <<: *more, expect: { elements: { "#extras li": "1 × ${extra.name}" } } }
      - submit: { form: "#more-${other.number}", follow: true }
      - { <<: *fewer, expect: { elements: { "#extras li": { texts: ["1 × ${other.name}"] } } } }
      - { submit: { form: "#fewer-${other.number}", follow: true }, expect: { elements: { "#extras li": null } } }
  - id: quiet
    title: A request that changes nothing saves nothing
    steps:
      - *order
      - { <<: *fewer, expect: { setCookies: { sessionid: null } } }
      - submit: { form: "#more-${other.number}", follow: true }
      - { <<: *order, expect: { setCookies: { sessionid: null } } }
      - <<: *fewer
        expect: { setCookies: { sessionid: null }, elements: { "#extras li": { texts: ["1 × ${other.name}"] } } }
mistakes:
  never-told:
    check: adds
    when: { elements: { "#extras li": "1 × ${extra.name}" }, setCookies: { sessionid: null } }
    message: The second press sent no session cookie, so nothing was saved. You changed the dictionary, but did not tell the session.
  number-as-key:
    check: adds
    when: { elements: { "#extras li": "1 × ${extra.name}" }, setCookies: { sessionid: { count: 1 } } }
    message:
      python: The session was saved, but the count began again. JSON turned the key `${extra.number}` into `"${extra.number}"`, so look it up as text.
      typescript: The session was saved, but the count began again. Add one to the quantity that is already stored.
  saves-everything:
    check: quiet
    when: { setCookies: { sessionid: { count: 1 } } }
    message: Nothing changed, yet the session was saved. Leave `SESSION_SAVE_EVERY_REQUEST` off, and write to the session only when there is something to change. `setdefault` writes too, when its key is new.
