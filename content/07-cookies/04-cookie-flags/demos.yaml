set:
  steps:
    - request: { url: "https://example.test/try/", follow: true }
      expect: { sentCookies: { https_only: 1, no_scripts: 1, lax: 1, strict: 1, none: 1 } }
http:
  steps:
    - request: { url: "https://example.test/try/" }
    - request: { url: "http://example.test/" }
      expect: { sentCookies: { https_only: null, no_scripts: 1 } }
script:
  steps:
    - request: { url: "https://example.test/try/", follow: true }
      expect: { sentCookies: { no_scripts: 1 }, documentCookie: { contains: https_only=1, lacks: no_scripts } }
link:
  question: A member follows the link from `prizes.test` to the credit union. Which of `lax` and `strict` go with that request?
  steps:
    - request: { url: "https://example.test/try/" }
    - request: { url: "https://prizes.test/" }
    - click: a
  choices:
    - { label: Both, expect: { sentCookies: { lax: 1, strict: 1 } } }
    - { label: Only `lax`, expect: { sentCookies: { lax: 1, strict: null } } }
    - { label: Neither, expect: { sentCookies: { lax: null, strict: null } } }
post:
  steps:
    - deleteCookie: no_scripts # Setting the same value again would not restart its two minutes.
    - request: { url: "https://example.test/try/" }
    - request: { url: "https://prizes.test/" }
    - submit: {}
      expect: { sentCookies: { lax: null, strict: null, none: 1, no_scripts: 1 } }
