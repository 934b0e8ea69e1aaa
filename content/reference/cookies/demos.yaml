lifetimes:
  steps:
    - request: { url: /lifetimes/ }
      expect:
        setCookies: { visit: { lifetime: null }, basket: { maxAge: 600 }, offer: { maxAge: { min: 3590, max: 3601 } } }
scopes:
  steps:
    - request: { url: "https://example.test/scopes/" }
      expect: { jar: { token: { secure: true, httpOnly: true } }, documentCookie: { lacks: token } }
    - request: { url: "https://example.test/shop/" }
      expect: { sentCookies: { aisle: 4, region: north, token: abc } }
    - request: { url: "http://example.test/" }
      expect: { sentCookies: { aisle: null, region: north, token: null } }
    - request: { url: "https://help.example.test/shop/" }
      expect: { sentCookies: { aisle: null, region: north, token: null } }
same-site:
  steps:
    - request: { url: "https://example.test/same-site/" }
    - request: { url: "https://example.test/", from: "https://other.test/" }
      expect: { sentCookies: { strict: null, lax: 1, none: 1 } }
    - request: { method: POST, url: "https://example.test/", from: "https://other.test/" }
      expect: { sentCookies: { strict: null, lax: null, none: 1 } }
    - request: { url: "https://example.test/", from: "https://other.test/", mode: image }
      expect: { sentCookies: { strict: null, lax: null, none: 1 } }
forget:
  steps:
    - request: { url: "https://example.test/scopes/" }
    - request: { url: "https://example.test/forget/" }
      expect: { jar: { region: null, aisle: { count: 1 } } }
values:
  steps:
    - request: { url: /values/ }
    - request: { url: / }
      expect: { jsonHas: { count: "3", order: tea; jam, city: "%E6%9D%B1%E4%BA%AC" } }
signed:
  steps:
    - request: { url: /sign/ }
      expect: { jar: { tier: { value: { startsWith: "silver:" } } } }
    - request: { url: /verify/ }
      expect: { json: { tier: silver } }
signed-missing:
  steps:
    - request: { url: /sign/ }
    - deleteCookie: tier
    - request: { url: /verify/ }
      expect: { status: 500, exception: KeyError }
signed-changed:
  steps:
    - setCookie: { name: tier, value: gold }
    - request: { url: /verify/ }
      expect: { status: 500, exception: BadSignature }
signed-old:
  steps:
    - request: { url: /sign/ }
    - wait: 120
    - request: { url: /verify/ }
      expect: { status: 500, exception: SignatureExpired }
