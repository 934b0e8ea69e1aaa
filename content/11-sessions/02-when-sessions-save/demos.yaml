two-fillings:
  question: A new customer adds cheese, and then pickle. What is in the sandwich?
  steps: &cheese-and-pickle
    - request: { url: / }
    - submit: { form: "#restart", follow: true }
    - submit: { fields: { filling: cheese }, follow: true }
    - submit: { fields: { filling: pickle }, follow: true }
  choices:
    - { label: Cheese and pickle, expect: { elements: { "#fillings": "cheese, pickle" } } }
    - { label: Only cheese, expect: { elements: { "#fillings": cheese } } }
    - { label: Only pickle, expect: { elements: { "#fillings": pickle } } }
    - { label: Nothing, expect: { elements: { "#fillings": none } } }
two-sauces:
  steps:
    - request: { url: / }
    - submit: { form: "#restart", follow: true }
    - submit: { fields: { sauce: mustard }, follow: true }
    - submit: { fields: { sauce: mayonnaise }, follow: true }
      expect: { elements: { "#sauces": "mustard, mayonnaise" }, setCookies: { sessionid: { count: 1 } } }
again:
  steps: *cheese-and-pickle
allergy:
  steps:
    - request: { url: / }
    - submit: { fields: { allergy: [sesame] } }
      expect: { status: 500, exception: TypeError }
