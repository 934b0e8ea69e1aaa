too-strong:
  question: "`/tints/150/` fits the `regex`, and then the converter raises `ValueError`. What does the visitor get?"
  steps:
    - request: { url: /tints/150/ }
      expect: { status: 404 }
  choices:
    - { label: 400 Bad Request, expect: { status: 400 } }
    - { label: 404 Not Found, expect: { status: 404 } }
    - { label: 500 Internal Server Error, expect: { status: 500 } }
