forged:
  question: "Someone sends a request to this server with the header `Host: evil.test`. Which host is in the links that come back?"
  steps:
    - request: { url: /talks/caching/share/, headers: { Host: evil.test } }
      expect: { status: 400 }
  choices:
    - { label: "`example.test`, the server's real name", expect: { status: 200, body: { contains: example.test } } }
    - { label: "`evil.test`", expect: { status: 200, body: { contains: evil.test } } }
    - { label: There are no links, expect: { status: 400 } }
proxy:
  steps:
    - request: { url: /talks/caching/share/, headers: { X-Forwarded-Host: oslo.example.test } }
      expect: { body: { lacks: oslo } }
