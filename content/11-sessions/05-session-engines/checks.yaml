given: { guess: word }
shared:
  - &quiz { request: { url: "https://quiz.example.test/" } }
  - &right { submit: { fields: { answer: Mercury }, follow: true }, expect: { elements: { "#score": "1" } } }
  - &wrong { submit: { fields: { answer: "${guess}" }, follow: true } }
checks:
  - title: The cookie has its name, and is kept from scripts and plain HTTP
    steps:
      - *quiz
      - { <<: *wrong, expect: { setCookies: { quiz_night: { secure: true, httpOnly: true }, sessionid: null } } }
  - title: An old cookie does not undo an answer
    steps:
      - *quiz
      - { <<: *right, expect: { jar: { quiz_night: { count: 1 } } } }
      - { visitor: second, copyCookie: { name: quiz_night, from: first } }
      - *wrong
      - { <<: *quiz, visitor: second, expect: { elements: { "#number": "3", "#score": "1" } } }
  - id: cheap
    title: Looking at the score runs no SQL and needs no disk
    steps:
      - *quiz
      - *right
      - <<: *quiz
        expect: { elements: { "#score": "1" }, sql: { count: 0 } }
      - expect: { sessionEngine: { not: file } }
        message: The second machine could not read the first one's files.
  - id: durable
    title: The score survives an emptied cache
    steps:
      - *quiz
      - *right
      - submit: { form: "#power-cut" }
      - { <<: *quiz, expect: { elements: { "#score": "1" } } }
  - title: The scoreboard's host sees the same session
    given: { misses: { int: [1, 3] } }
    steps:
      - *quiz
      - *right
      - { <<: *wrong, repeat: "${misses}" }
      - request: { url: "https://scores.example.test/" }
        expect: { elements: { "#score": "1", "#number": "${misses + 2}" } }
mistakes:
  cache-alone:
    check: durable
    when: { sessionEngine: cache }
    message: The cache held the only copy, so every team went back to zero. One engine keeps a second copy behind it.
  database-alone:
    check: cheap
    when: { sessionEngine: db }
    message: That stops the replay, but brings back the landlord's problem of one query for every reload.
