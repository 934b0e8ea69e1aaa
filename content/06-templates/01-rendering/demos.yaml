misspelt:
  question: "The template of `/lights/skerry/plaque/` has a slip in it: `Built in {{ light.biult }}.` What comes back?"
  steps:
    - request: { url: /lights/skerry/plaque/ }
  choices:
    - { label: An error page, expect: { status: 500 } }
    - { label: "`Built in {{ light.biult }}.`", expect: { status: 200, text: { contains: biult } } }
    - { label: "`Built in None.`", expect: { status: 200, text: { contains: Built in None. } } }
    - { label: "`Built in .`", expect: { status: 200, text: { contains: Built in . } } }
