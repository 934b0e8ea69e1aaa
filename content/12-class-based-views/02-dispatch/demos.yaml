head:
  question: "`Vent` has no `head` method. What does `HEAD /vents/2/` get?"
  steps:
    - request: { method: HEAD, url: /vents/2/ }
  choices:
    - label: 405, as DELETE did
      expect: { status: 405 }
    - label: 200, with GET's headers and no body
      expect: { status: 200, size: 0 }
    - label: 200, with GET's headers and its body
      expect: { status: 200, body: { contains: half open } }
