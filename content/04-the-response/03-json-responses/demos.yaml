list:
  question: A list of names is perfectly good JSON. What does `/names/` answer?
  steps:
    - request: { url: /names/ }
      expect: { status: 500 }
  choices:
    - { label: The list, expect: { status: 200, body: { startsWith: "[" } } }
    - { label: "The list, wrapped in an object", expect: { status: 200, body: { startsWith: "{" } } }
    - { label: An error, expect: { exception: TypeError } }
