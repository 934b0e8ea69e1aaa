melted:
  question: This generator yields one line and then raises an exception. What status does the visitor get?
  steps:
    - request: { url: /faulty/ }
      expect: { exception: RuntimeError }
  choices:
    - { label: "200", expect: { status: 200, exception: RuntimeError } }
    - { label: "500", expect: { status: 500 } }
