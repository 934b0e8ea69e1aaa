player:
  steps:
    - request: { url: /listen/, headers: { X-Player-Name: Earwig 2.1 } }
referrer:
  question: A listener follows a link from `https://charts.test/`, and the browser says so in a header. What does this view answer?
  steps:
    - request: { url: "https://example.test/found-us/", from: "https://charts.test/" }
  choices:
    - { label: "You came from https://charts.test/", expect: { body: { contains: charts.test } } }
    - { label: You came from nowhere, expect: { body: { contains: nowhere } } }
review:
  steps:
    - request: { url: /review/, headers: { Content-Type: text/plain; charset=iso-8859-1 } }
