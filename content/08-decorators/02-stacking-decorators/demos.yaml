order:
  question: A visitor who is under 18 asks for `/cellar/`, and gets a 403. Does it have the `X-Notice` header?
  steps:
    - request: { url: "/age/?adult=no" }
    - request: { url: /cellar/ }
      expect: { status: 403, turnedBackBy: { matches: "adults_?only", ignoreCase: true } }
  choices:
    - { label: It does, expect: { headers: { X-Notice: { present: true } } } }
    - { label: It does not, expect: { headers: { X-Notice: null } } }
tasting:
  steps:
    - request: { url: "/age/?adult=no" }
    - request: { url: /tasting/ }
      expect: { status: 403, headers: { X-Notice: Please drink responsibly } }
adult:
  steps:
    - request: { url: "/age/?adult=yes" }
    - request: { url: /tasting/ }
      expect: { status: 200, layers: { inOrder: [with_header, adults_only, tasting] } }
