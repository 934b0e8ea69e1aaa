same-request:
  question: The browser remembers Bergen. Now it asks for `/choose/?city=Lima`, which sets the cookie and answers with the forecast. Which city is in that answer?
  steps:
    - request: { url: "/choose/?city=Bergen" }
    - request: { url: "/choose/?city=Lima" }
  choices:
    - label: Lima
      expect: { body: { contains: Lima } }
    - label: Bergen
      expect: { body: { contains: Bergen } }
    - label: Nowhere in particular
      expect: { body: { contains: nowhere } }
