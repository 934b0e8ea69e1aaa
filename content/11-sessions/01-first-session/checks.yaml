given: { team: name, wrong: { int: [1, 999] } }
shared:
  - &room { request: { url: / } }
  - &start { submit: { fields: { team: "${team}" }, follow: true } }
  - &peek { request: { url: /painting/ }, capture: { combination: { body: '(\d{4})', inWords: to contain the four digits of the combination } } }
  - &miss { submit: { fields: { guess: "${wrong}" } } }
checks:
  - title: The right combination opens the safe, once
    steps:
      - *room
      - *start
      - *peek
      - *room
      - submit: { fields: { guess: "${combination}" } }
        expect: { status: 200, text: The safe opens. }
      - request: { url: / }
        expect: { text: { contains: "${team}" } }
        message: The room must still greet the team when the game is over.
      - submit: { fields: { guess: "${combination}" } }
        expect: { status: 403, text: No game in progress. }
  - title: Three wrong guesses end the game
    steps:
      - *room
      - *start
      - *peek
      - *room
      - { <<: *miss, expect: { text: "Wrong. Tries left: 2" } }
      - *room
      - { <<: *miss, expect: { text: "Wrong. Tries left: 1" } }
      - *room
      - { <<: *miss, expect: { text: The safe locks for good. } }
      - request: { url: / }
        expect: { text: { contains: "${team}" } }
        message: The room must still greet the team when the game is over.
      - submit: { fields: { guess: "${combination}" } }
        expect: { status: 403, text: No game in progress. }
  - id: own-count
    title: Each game has its own count, even if two teams share a name
    steps:
      - *room
      - *start
      - { visitor: second, request: { url: / } }
      - { visitor: second, submit: { fields: { team: "${team}" }, follow: true } }
      - *miss
      - visitor: second
        submit: { fields: { guess: "${wrong}" } }
        expect: { text: "Wrong. Tries left: 2" }
  - title: The count goes wherever the session's key goes
    steps:
      - *room
      - *start
      - *miss
      - { visitor: second, copyCookie: { name: sessionid, from: first } }
      - { visitor: second, request: { url: / } }
      - { <<: *miss, visitor: second, expect: { text: "Wrong. Tries left: 1" } }
  - id: fresh
    title: A new game has three fresh tries
    steps:
      - *room
      - *start
      - *miss
      - *room
      - *start
      - { <<: *miss, expect: { text: "Wrong. Tries left: 2" } }
  - id: no-game
    title: A visitor who never started is refused
    steps:
      - *room
      - { <<: *miss, expect: { status: 403, text: No game in progress. } }
mistakes:
  count-carried-over:
    check: fresh
    when: { text: "Wrong. Tries left: 1" }
    message: The last game's count was still in the session. A value stays there until you replace or remove it, so set it in `start`.
  assumes-a-game:
    check: no-game
    when: { exception: KeyError }
    message: This visitor's session is empty, so there is no combination to read. Use `get`, and refuse when it finds nothing.
