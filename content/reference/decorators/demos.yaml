methods:
  steps:
    - request: { method: OPTIONS, url: /methods/ }
      expect: { status: 405, headers: { Allow: "GET, POST" } }
get:
  steps:
    - request: { method: HEAD, url: /get/ }
      expect: { status: 405, headers: { Allow: GET } }
post:
  steps:
    - request: { url: /post/ }
      expect: { status: 405, headers: { Allow: POST } }
safe:
  steps:
    - request: { method: HEAD, url: /safe/ }
      expect: { status: 200 }
    - request: { method: OPTIONS, url: /safe/ }
      expect: { status: 405, headers: { Allow: "GET, HEAD" } }
private:
  steps:
    - request: { url: "/accounts/login/?next=/private/" }
    - submit: { fields: { username: ada, password: teapot } }
    - request: { url: /private/ }
      expect: { status: 200 }
    - deleteCookie: sessionid
    - request: { url: /private/ }
      expect: { redirect: "/accounts/login/?next=/private/" }
permitted:
  steps:
    - request: { url: "/accounts/login/?next=/private/" }
    - submit: { fields: { username: ada, password: teapot } }
    - request: { url: /permitted/ }
      expect: { redirect: "/accounts/login/?next=/permitted/" }
strict:
  steps:
    - request: { url: /strict/ }
      expect: { status: 403 }
tested:
  steps:
    - request: { url: "/accounts/login/?next=/private/" }
    - submit: { fields: { username: ada, password: teapot } }
    - request: { url: /tested/ }
      expect: { status: 200 }
    - deleteCookie: sessionid
    - request: { url: /tested/ }
      expect: { redirect: "/accounts/login/?next=/tested/" }
exempt:
  steps:
    - request: { method: POST, url: /exempt/ }
      expect: { status: 200 }
protected:
  steps:
    - request: { method: POST, url: /protected/ }
      expect: { status: 403 }
cookie:
  steps:
    - request: { url: /cookie/ }
      expect: { setCookies: { csrftoken: { count: 1 } } }
cached:
  steps:
    - request: { url: /cached/ }
      expect: { headers: { Cache-Control: "max-age=60, public" } }
uncached:
  steps:
    - request: { url: /uncached/ }
      expect: { headers: { Cache-Control: "max-age=0, no-cache, no-store, must-revalidate, private", Expires: { present: true } } }
vary:
  steps:
    - request: { url: /vary/ }
      expect: { headers: { Vary: User-Agent } }
vary-cookie:
  steps:
    - request: { url: /vary-cookie/ }
      expect: { headers: { Vary: Cookie } }
etag:
  steps:
    - request: { url: /etag/ }
      expect: { headers: { ETag: '"v7"' } }
    - request: { url: /etag/, headers: { If-None-Match: '"v7"' } }
      expect: { status: 304 }
dated:
  steps:
    - request: { url: /dated/ }
      expect: { headers: { Last-Modified: "Wed, 01 Jan 2025 00:00:00 GMT" } }
    - request: { url: /dated/, headers: { If-Modified-Since: "Wed, 01 Jan 2025 00:00:00 GMT" } }
      expect: { status: 304 }
both:
  steps:
    - request: { url: /both/, headers: { If-Match: '"v6"' } }
      expect: { status: 412 }
conditional:
  steps:
    - request: { url: /conditional/ }
      capture: { tag: { header: ETag } }
    - request: { url: /conditional/, headers: { If-None-Match: "${tag}" } }
      expect: { status: 304 }
gzip:
  steps:
    - request: { url: /gzip/ }
      expect: { headers: { Content-Encoding: gzip, Vary: Accept-Encoding } }
deny:
  steps:
    - request: { url: /deny/ }
      expect: { headers: { X-Frame-Options: DENY } }
same-origin:
  steps:
    - request: { url: /same-origin/ }
      expect: { headers: { X-Frame-Options: SAMEORIGIN } }
frameable:
  steps:
    - request: { url: /frameable/ }
      expect: { headers: { X-Frame-Options: null } }
exact:
  steps:
    - request: { url: /exact }
      expect: { status: 404 }
stacked:
  steps:
    - request: { url: /stacked/ }
      expect: { status: 200, headers: { X-Edition: late } }
    - request: { method: OPTIONS, url: /stacked/ }
      expect: { status: 405, headers: { X-Edition: late } }
