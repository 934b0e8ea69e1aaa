two:
  question: A script assigns `"per_page=10; path=/"` to `document.cookie`, then assigns `"format=vinyl; path=/"`. What does the next request carry?
  steps:
    - request: { url: / }
    - documentCookie: "per_page=10; path=/"
    - documentCookie: "format=vinyl; path=/"
    - request: { url: /records/ }
  choices:
    - { label: Only `format`, expect: { sentCookies: { per_page: null, format: vinyl } } }
    - { label: "`per_page` and `format`", expect: { sentCookies: { per_page: 10, format: vinyl, path: null } } }
    - { label: "`per_page`, `format` and `path`", expect: { sentCookies: { path: / } } }
no-path:
  steps:
    - request: { url: /records/ }
    - documentCookie: "genre=folk"
    - request: { url: / }
      expect: { sentCookies: { genre: null }, jar: { genre: { path: /records } } }
zero:
  steps:
    - request: { url: / }
    - documentCookie: "per_page=0; path=/"
    - request: { url: /records/ }
      expect: { status: { oneOf: [200, 500] }, exception: ZeroDivisionError }
    - documentCookie: "per_page=; path=/; max-age=0"
