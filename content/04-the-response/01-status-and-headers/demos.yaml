length:
  question: The sign says `Séché`, five letters, in UTF-8. What is its `Content-Length`?
  steps:
    - request: { url: /sign/ }
  choices:
    - { label: "5", expect: { size: 5 } }
    - { label: "7", expect: { size: 7 } }
    - { label: "10", expect: { size: 10 } }
