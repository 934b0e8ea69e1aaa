returned:
  question: This view returns its 404 and raises nothing. What does `/parts/jetpack/` show?
  steps:
    - request: { url: /parts/jetpack/ }
  choices:
    - { label: "The shop's `404.html`", expect: { status: 404, templates: { contains: 404.html }, text: { lacks: Not stocked } } }
    - { label: "`404.html`, with `Not stocked` as its message", expect: { status: 404, templates: { contains: 404.html }, text: { contains: Not stocked } } }
    - { label: "Only the words `Not stocked`", expect: { status: 404, body: Not stocked } }
crash:
  steps:
    - request: { url: /jobs/41/estimate/ }
      expect: { status: 500, elements: { h1: Our chain has come off }, text: { lacks: "01632" } }
