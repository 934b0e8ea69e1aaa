outside:
  question: Where does the line about dogs appear on `/visit/`?
  steps:
    - request: { url: /visit/ }
  choices:
    - { label: Above the directions, expect: { status: 200, text: { inOrder: [Dogs, Mill Lane] } } }
    - { label: After the footer, expect: { status: 200, text: { inOrder: [Mill Lane, Dogs] } } }
    - { label: Nowhere, expect: { status: 200, text: { lacks: Dogs } } }
    - { label: "Nowhere, because the page fails with an error", expect: { status: 500 } }
