unloaded:
  question: "`base.html` has `{% load seeds %}` at the top. This child of it has not. What does `/offer/` show?"
  steps:
    - request: { url: /offer/ }
  choices:
    - { label: "`Any packet for £1.50`", expect: { status: 200, text: { contains: for £1.50 } } }
    - { label: "`Any packet for 150`", expect: { status: 200, text: { contains: for 150 } } }
    - { label: "An error: `Invalid filter: 'pounds'`", expect: { exception: TemplateSyntaxError, exceptionMessage: { contains: "Invalid filter: 'pounds'" } } }
