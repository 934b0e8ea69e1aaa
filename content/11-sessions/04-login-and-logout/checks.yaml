given:
  skipper: &skippers
    choice:
      - { name: maren, password: spring-tide }
      - { name: otis, password: slack-water }
      - { name: priya, password: fair-winds }
  other: *skippers
  berth: { int: [1, 80] }
  guess: word
shared:
  - &home { request: { url: / } }
  - &pick { submit: { fields: { berth: "${berth}" }, follow: true } }
  - &form { request: { url: /login/ } }
  - &log-in { submit: { fields: { name: "${skipper.name}", password: "${skipper.password}" }, follow: true } }
  - &copy { visitor: second, copyCookie: { name: sessionid, from: first } }
  - &shut-out
    visitor: second
    request: { url: / }
    expect: { elements: { "#skipper": null, "#berth": null } }
    message: A copy of the earlier cookie must open nothing.
checks:
  - title: A key from before the login is useless after it
    steps:
      - *form
      - *copy
      - { <<: *log-in, expect: { elements: { "#skipper": "${skipper.name}" } } }
      - *shut-out
  - id: berth
    title: The chosen berth survives logging in, twice over
    steps:
      - *home
      - *pick
      - *form
      - { <<: *log-in, expect: &both { elements: { "#skipper": "${skipper.name}", "#berth": "${berth}" } } }
      - *form
      - *copy
      - { <<: *log-in, expect: *both }
      - *shut-out
  - id: newcomer
    title: A different skipper inherits nothing
    steps:
      - *form
      - *log-in
      - *pick
      - *form
      - *copy
      - submit: { fields: { name: "${other.name}", password: "${other.password}" }, follow: true }
        expect: { elements: { "#skipper": "${other.name}", "#berth": null } }
      - *shut-out
  - title: A wrong password logs nobody in or out
    steps:
      - *form
      - *log-in
      - *form
      - submit: { fields: { name: "${other.name}", password: "${guess}" } }
      - { <<: *home, expect: { elements: { "#skipper": "${skipper.name}" } } }
  - id: out
    title: Logging out leaves nothing behind
    steps:
      - *form
      - *log-in
      - *pick
      - submit: { form: "#log-out", follow: true }
        expect: { sessions: { count: 0 }, jar: { sessionid: null } }
mistakes:
  always-flush:
    check: berth
    when: { elements: { "#skipper": "${skipper.name}", "#berth": null } }
    message: The key changed, but the berth went with it. `flush` is right only when the session belongs to a different skipper.
  always-cycle:
    check: newcomer
    when: { elements: { "#skipper": "${other.name}", "#berth": "${berth}" } }
    message: The newcomer got the last skipper's berth. Cycling the key carries all the data across, whoever it belonged to.
  clear-at-logout:
    check: out
    when: { sessions: { count: 1 }, elements: { "#skipper": null, "#berth": null } }
    message: The session is empty, but it is still stored and its key still works. `flush` deletes it.
