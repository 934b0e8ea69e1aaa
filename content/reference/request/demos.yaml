address:
  steps:
    - request: { url: "https://example.test/address/caf%C3%A9/?page=2" }
      expect:
        json:
          method: "GET"
          scheme: "https"
          is_secure: true
          get_host: "example.test"
          get_port: "443"
          path: "/address/café/"
          path_info: "/address/café/"
          get_full_path: "/address/caf%C3%A9/?page=2"
          get_full_path_info: "/address/caf%C3%A9/?page=2"
          build_absolute_uri: "https://example.test/address/caf%C3%A9/?page=2"
          from the root: "https://example.test/help/"
          relative: "https://example.test/address/caf%C3%A9/menu/"
form:
  steps:
    - request: { method: POST, url: "/form/?page=2", form: { tag: [tea, jam] }, files: [{ field: note, name: list.txt, type: text/plain, text: "milk, eggs" }] }
      expect:
        json:
          GET: "2"
          POST: ["tea", "jam"]
          FILES: ["note"]
          name: "list.txt"
          size: 10
          content_type: "text/plain"
          read: "milk, eggs"
body:
  steps:
    - request: { method: POST, url: /body/, headers: { Content-Type: "application/json; charset=utf-8" }, body: '{"cups": 2}' }
      expect:
        json:
          body: {"cups": 2}
          content_type: "application/json"
          content_params: "utf-8"
          encoding: "utf-8"
headers:
  steps:
    - request: { url: "/headers/?page=2", headers: { X-Shop-Id: "42", Referer: "http://example.test/menu/", Cookie: theme=dark } }
      expect:
        json:
          headers: "42"
          missing: null
          HTTP_X_SHOP_ID: "42"
          HTTP_REFERER: "http://example.test/menu/"
          QUERY_STRING: "page=2"
          REQUEST_METHOD: "GET"
          SERVER_PORT: "80"
          REMOTE_ADDR: "127.0.0.1"
          COOKIES: "dark"
accept:
  steps:
    - request: { url: /accept/, headers: { Accept: "text/html;q=0.5, application/json" } }
      expect:
        json:
          accepts HTML: true
          accepts CSV: false
          preferred: "application/json"
          none preferred: null
wrong-host:
  steps:
    - request: { url: /accept/, headers: { Host: elsewhere.test } }
      expect: { status: 400, exception: DisallowedHost }
what-fills-post:
  steps:
    - request: { method: POST, url: /filled/, form: { tag: tea } }
      expect: { json: { POST: [tag], FILES: [] } }
    - request: { method: POST, url: /filled/, form: { tag: tea }, files: [{ field: note, name: list.txt, type: text/plain, text: milk }] }
      expect: { json: { POST: [tag], FILES: [note] } }
    - request: { method: POST, url: /filled/, json: { tag: tea } }
      expect: { json: { POST: [], FILES: [] } }
    - request: { method: PUT, url: /filled/, form: { tag: tea } }
      expect: { json: { POST: [], FILES: [] } }
read-twice:
  steps:
    - request: { method: POST, url: /read-twice/, body: milk }
      expect: { status: 500, exception: RawPostDataException }
