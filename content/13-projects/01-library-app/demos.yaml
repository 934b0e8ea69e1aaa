same-name:
  question: Alder Press is already in the table, and the view never looks for it. Someone adds it again. What comes back?
  steps:
    - request: { url: /publishers/new/ }
    - submit: { fields: { name: Alder Press, city: Hull } }
  choices:
    - label: A redirect, and a second Alder Press
      expect: { status: 302 }
    - label: The form again, with an error
      expect: { status: 200, elements: { .errorlist: { count: 1 } } }
    - label: A 500, when the database refuses the row
      expect: { status: 500 }
