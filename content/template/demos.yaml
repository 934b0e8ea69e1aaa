one-tea:
  steps:
    - request: { url: "/order/?drink=tea" }

no-drink:
  steps:
    - request: { url: /order/ }
  question: What does a guest get who names no drink?
  choices:
    - { label: An error, expect: { status: { min: 400 } } }
    - { label: Water, expect: { body: { contains: water } } }
