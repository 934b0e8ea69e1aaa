reading:
  steps:
    - request: { url: /reading/ }
      expect:
        json:
          status_code: 201
          reason_phrase: "Created"
          content: [67, 97, 102, 195, 169]
          text: "Café"
          tell: 5
          charset: "utf-8"
          streaming: false
          header: "text/html; charset=utf-8"
          "header, missing": "raises KeyError"
          get: "none"
          has_header: false
          items: [["Content-Type", "text/html; charset=utf-8"]]
changing:
  steps:
    - request: { url: /changing/ }
      expect:
        json:
          write: ["Teapot", "4"]
          writelines: ["Teacups", "4"]
          content: ["Jam", "4"]
          set: ["Tea", "9"]
          setdefault: ["Tea", "4"]
          remove: ["Tea", null]
subclasses:
  steps:
    - request: { url: /subclasses/ }
      expect:
        json:
          permanent redirect: 301
          redirect: 302
          not modified: 304
          bad request: 400
          forbidden: 403
          not found: 404
          not allowed: 405
          gone: 410
          server error: 500
redirects:
  steps:
    - request: { url: /redirects/ }
      expect:
        json:
          URL: [302, "/menu/"]
          name: [302, "/orders/7/"]
          name and keyword: [302, "/orders/7/"]
          permanent: [301, "/menu/"]
          preserve: [307, "/menu/"]
          both: [308, "/menu/"]
json-bodies:
  steps:
    - request: { url: /json-bodies/ }
      expect:
        json:
          object: "{\"cups\": 2}"
          list: "raises TypeError"
          safe: "[1, 2]"
          escaped: "{\"at\": \"caf\\u00e9\"}"
          unescaped: "{\"at\": \"café\"}"
          date: "{\"at\": \"2030-01-05T00:00:00Z\"}"
receipt:
  steps:
    - request: { url: /receipt/ }
      expect: { status: 201, reason: Brewed, headers: { Content-Type: text/plain; charset=utf-8, X-Table: 4 } }
bad-header:
  steps:
    - request: { url: /bad-header/ }
      expect: { status: 500, exception: BadHeaderError }
file:
  steps:
    - request: { url: /prices/ }
      expect:
        headers: { Content-Type: text/csv, Content-Length: 12, Content-Disposition: attachment; filename="prices.csv" }
stream:
  steps:
    - request: { url: /countdown/ }
      expect: { chunks: ["3\n", "2\n", "1\n"], headers: { Content-Length: null } }
