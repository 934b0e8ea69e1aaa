head:
  question: A monitor checks that `/today/` is up by sending HEAD, which asks for a GET's headers without the body. What status does it get?
  steps:
    - request: { method: HEAD, url: /today/ }
  choices:
    - { label: 200 OK, expect: { status: 200 } }
    - { label: 204 No Content, expect: { status: 204 } }
    - { label: 405 Method Not Allowed, expect: { status: 405 } }
no-gzip:
  steps:
    - request: { url: /month/, headers: { Accept-Encoding: identity } }
      expect: { headers: { Content-Encoding: null } }
    - request: { url: /month/ }
      expect: { headers: { Content-Encoding: gzip } }
