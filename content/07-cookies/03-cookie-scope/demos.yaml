desk:
  steps:
    - request: { url: "/library/desk/?number=12" }
    - request: { url: /library/ }
      expect: { sentCookies: { desk: 12 } }
    - request: { url: / }
      expect: { sentCookies: { desk: null } }
campus:
  steps:
    - request: { url: "http://physics.example.test/campus/?name=riverside" }
    - request: { url: "http://history.example.test/" }
      expect: { sentCookies: { campus: riverside } }
twins:
  question: The front page sets `language=en` for `/`. Later the library sets `language=cy` for `/library/`. What does `request.COOKIES` hold for `language` at `/library/`?
  steps:
    - request: { url: "/language/?code=en" }
    - request: { url: "/library/language/?code=cy" }
    - request: { url: /library/ }
      expect: { body: { inOrder: [language=cy, language=en] } }
  choices:
    - { label: "`cy`, the newer and more specific", expect: { body: { matches: "language is cy$" } } }
    - { label: "`en`, the older and more general", expect: { body: { matches: "language is en$" } } }
    - { label: A list of both, expect: { body: { matches: "language is .*cy.*en" } } }
leave:
  steps:
    - request: { url: "/library/desk/?number=12" }
    - request: { url: /library/leave/ }
    - request: { url: /library/ }
      expect: { sentCookies: { desk: 12 } }
