orchid:
  question: What does `/plants/9/` answer?
  steps:
    - request: { url: /plants/9/ }
  choices:
    - { label: "404, since it is not in the list", expect: { status: 404 } }
    - { label: "403, since it is in quarantine", expect: { status: 403 } }
    - { label: "200, with the orchid and where to find it", expect: { status: 200, text: { contains: orchid } } }
blank:
  steps:
    - request: { url: /donate/ }
    - submit: { fields: { name: "" } }
      expect: { status: 200, elements: { .errorlist: { count: 1 } } }
fern:
  steps:
    - request: { url: /donate/ }
    - submit: { fields: { name: "Hart's-tongue fern" }, follow: true }
      expect: { chain: [302, 200], tables: { app_plant: { some: { name: "Hart's-tongue fern" } } } }
