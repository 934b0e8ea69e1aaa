age:
  question: Snowploughs takes children from 4. What does `/classes/Snowploughs/?age=9` say?
  steps:
    - request: { url: "/classes/Snowploughs/?age=9" }
  choices:
    - { label: Old enough, expect: { status: 200, text: { contains: Old enough } } }
    - { label: Too young, expect: { status: 200, text: { contains: Too young } } }
    - { label: "Nothing: it fails with a `TypeError`", expect: { status: 500 } }
