given:
  candidate: name
  answer: sentence
  paper: &papers { choice: [{ name: latin, seconds: 2700 }, { name: history, seconds: 4500 }, { name: algebra, seconds: 5400 }] }
  other: *papers
  stay: { choice: [usual, brief, browser] }
  pause: { int: [700, 2000] }
shared:
  - &desk { request: { url: / } }
  - &sign-in { submit: { fields: { candidate: "${candidate}", stay: "${stay}" }, follow: true } }
  - &begin { submit: { fields: { paper: "${paper.name}" }, follow: true } }
  - &write { submit: { fields: { answer: "${answer}" }, follow: true } }
checks:
  - title: The session lasts as long as the paper
    steps:
      - *desk
      - *sign-in
      - { <<: *begin, expect: { session: { lifetime: { min: "${paper.seconds - 2}", max: "${paper.seconds + 2}" } } } }
      - wait: "${paper.seconds - 10}"
      - { <<: *desk, expect: { elements: { "#paper": "${paper.name}" } } }
      - wait: 20
      - { <<: *desk, expect: { elements: { "#candidate": null } } }
  - id: fixed
    title: Saving an answer buys no more time
    steps:
      - *desk
      - *sign-in
      - *begin
      - wait: "${pause}"
      - <<: *write
        expect: &time-left
          session: { lifetime: { min: "${paper.seconds - pause - 2}", max: "${paper.seconds - pause + 2}" } }
          elements: { "#paper": "${paper.name}" }
  - id: once
    title: Beginning again changes nothing
    steps:
      - *desk
      - *sign-in
      - *begin
      - wait: "${pause}"
      - submit: { fields: { paper: "${other.name}" }, follow: true }
        expect: *time-left
  - id: released
    title: Handing in brings back the usual two hours
    steps:
      - *desk
      - *sign-in
      - *begin
      - wait: "${pause}"
      - submit: { form: "#hand-in", follow: true }
        expect: &two-hours
          elements: { "#candidate": "${candidate}", "#paper": null }
          session: { lifetime: { min: 7198, max: 7202 } }
          jar: { sessionid: { lifetime: { min: 7198, max: 7202 } } }
      - wait: 7000
      - { <<: *write, expect: *two-hours }
mistakes:
  sliding:
    check: fixed
    when: { session: { lifetime: { min: "${paper.seconds - 2}", max: "${paper.seconds + 2}" } } }
    message: Saving an answer gave the candidate the whole time again. A number counts from the last save, and an exam needs a fixed moment.
  zero-to-undo:
    check: released
    when: { jar: { sessionid: { lifetime: null } } }
    message:
      python: "`0` ends the session with the browser. `None` is what returns to the settings."
      typescript: "`0` ends the session with the browser. `null` is what returns to the settings."
