slash:
  question: The route is `huts/<str:name>/`, and someone asks for the path of a hut called `North/South`. What does `reverse` do?
  steps:
    - request: { url: /find-hut/, headers: { X-Hut: North/South } }
      expect: { status: 500 }
  choices:
    - { label: "It gives `/huts/North/South/`", expect: { status: 200, body: /huts/North/South/ } }
    - { label: "It gives `/huts/North%2FSouth/`", expect: { status: 200, body: /huts/North%2FSouth/ } }
    - { label: It raises an exception, expect: { exception: NoReverseMatch } }
