order:
  question: A visitor who has not given their age asks for `/cellar/`, and gets a 403. Does it have the `X-Notice` header?
  steps:
    - request: { url: "/age/?adult=no" }
    - request: { url: /cellar/ }
      expect: { status: 403, turnedBackBy: { matches: "adults_?only", ignoreCase: true } }
  choices:
    - { label: "Yes: every decorator runs", expect: { headers: { X-Notice: { present: true } } } }
    - { label: "No: the refusal never meets that layer", expect: { headers: { X-Notice: null } } }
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
