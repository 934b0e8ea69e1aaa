search:
  steps:
    - request: { url: / }
    - submit: { fields: { q: quiet, kind: [dog, cat] } }
      expect: { elements: { li b: { texts: [Biscuit, Marmalade] } } }
untouched:
  question: A visitor presses Search without touching anything. Which URL does the browser ask for?
  steps:
    - request: { url: / }
    - submit: {}
  choices:
    - { label: "`/`", expect: { url: { query: { q: null } } } }
    - { label: "`/?q=`", expect: { url: "/?q=" } }
    - { label: "`/?q=&kind=&size=&children=off`", expect: { url: "/?q=&kind=&size=&children=off" } }
several:
  steps:
    - request: { url: / }
    - submit: { fields: { size: [small, large], children: true } }
      expect: { elements: { "option[selected]": null } }
