sheet:
  steps:
    - request: { url: / }
    - load: link[rel=stylesheet]
      expect: { status: 200, contentType: text/css, route: null, headers: { X-Frame-Options: null } }
missing:
  question: "`/sharks/` uses `{% static 'aquarium/shark.svg' %}`, and there is no such file. What happens?"
  steps:
    - request: { url: /sharks/ }
      expect: { status: 200 }
    - load: img.resident
  choices:
    - { label: The page fails with a 500, expect: { status: 500 } }
    - { label: "The page is a 200, and the picture's request a 404", expect: { status: 404 } }
    - { label: "Both are 200s, and the picture is empty", expect: { status: 200 } }
