queries:
  question: The page lists the cheeses, each with its maker's name. How many queries does it run?
  steps:
    - request: { url: / }
  choices:
    - { label: One, expect: { sql: { count: 1 } } }
    - { label: "Two, one for each table", expect: { sql: { count: 2 } } }
    - { label: "One, and then one for every cheese", expect: { sql: { count: { min: 3 } } } }
add:
  steps:
    - request: { url: /add/ }
    - submit: { fields: { name: "Shepherd's Round", maker: Fell Foot Farm, months: 3, wheels: 6 }, follow: true }
      expect: { tables: { app_cheese: { some: { name: "Shepherd's Round", maker_id: 1 } } } }
age:
  steps:
    - request: { url: / }
    - submit: { form: "#month-end", follow: true }
      expect: { sql: { some: { sql: { startsWith: UPDATE } } } }
clear:
  steps:
    - request: { url: / }
    - submit: { form: "#clear-out", follow: true }
      expect: { tables: { app_cheese: { none: { name: Old Granite } } } }
