all-four:
  steps:
    - request: { method: POST, url: "/plots/12/water/?units=litres", headers: { X-Gardener: Imani }, form: { amount: 8, can: green } }
empty:
  question: The gate's button is a form with no fields, so it sends a POST with an empty body. Does the gate open?
  steps:
    - request: { method: POST, url: /gate/, form: "" }
  choices:
    - { label: It opens, expect: { body: { contains: swings open } } }
    - { label: It stays shut, expect: { body: { contains: is shut } } }
