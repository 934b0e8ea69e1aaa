short:
  question: "The title is `Locus Iste and Other Motets`. What does `{{ title|truncatechars:10 }}` print?"
  steps:
    - request: { url: /phone/ }
  choices:
    - { label: "`Locus Iste`", expect: { elements: { h1: Locus Iste } } }
    - { label: "`Locus Iste…`", expect: { elements: { h1: Locus Iste… } } }
    - { label: "`Locus Ist…`", expect: { elements: { h1: Locus Ist… } } }
    - { label: "`Locus I...`", expect: { elements: { h1: Locus I... } } }
