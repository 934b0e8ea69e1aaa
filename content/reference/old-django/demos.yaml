# A demo that posts first fetches a form, for its CSRF token.
old-url:
  steps: [{ request: { url: /old/url/ }, expect: { status: 500, exceptionMessage: { contains: "'url'" } } }]
old-urlresolvers:
  steps: [{ request: { url: /old/urlresolvers/ }, expect: { exception: ModuleNotFoundError } }]
old-render:
  steps:
    - request: { url: /old/render-to-response/ }
      expect: { status: 500, exceptionMessage: { matches: "render_?to_?response", ignoreCase: true } }
old-context:
  steps: [{ request: { url: /old/request-context/ }, expect: { status: 500, exceptionMessage: { contains: RequestContext } } }]
old-mimetype:
  steps: [{ request: { url: /old/mimetype/ }, expect: { status: 500, exceptionMessage: { contains: mimetype } } }]
old-ajax:
  steps: [{ request: { url: /old/is-ajax/ }, expect: { exception: AttributeError } }]
old-request:
  steps: [{ request: { url: "/old/request/?name=Ada" }, expect: { exception: AttributeError } }]
old-item:
  steps: [{ request: { url: "/old/item/?name=Ada" }, expect: { exception: TypeError } }]
old-has-key:
  steps: [{ request: { url: "/old/has-key/?name=Ada" }, expect: { exception: AttributeError } }]
old-raw:
  steps: [{ request: { url: /old/raw-post-data/ }, expect: { exception: AttributeError } }]
old-authenticated:
  steps: [{ request: { url: /old/is-authenticated/ }, expect: { exception: TypeError } }]
old-upload:
  steps:
    - &token
      request: { url: /safe/csrf/ }
      capture: { token: { cookie: csrftoken } }
    - request:
        method: POST
        url: /old/upload/
        headers: &signed { X-CSRFToken: "${token}" }
        files: &notes [{ field: notes, name: monday.txt, type: text/plain, text: Buy milk }]
      expect: { status: 500, exceptionMessage: { contains: UploadedFile } }
wants-json:
  steps:
    - request: { url: /either/, headers: { Accept: application/json }, mode: fetch }
      expect: { json: { name: Ada } }
body:
  steps:
    - *token
    - request: { method: POST, url: /body/, headers: *signed, json: [1] }
      expect: { json: { bytes: 3 } }
upload:
  steps:
    - *token
    - request: { method: POST, url: /upload/, headers: *signed, files: *notes }
      expect: { json: { name: monday.txt, type: text/plain, bytes: 8 } }
restart:
  steps:
    - request: { url: /claims/cookies/ }
      expect: { setCookies: { theme: { lifetime: null }, sessionid: { maxAge: 1209600 } } }
    - restartBrowser: true
    - request: { url: / }
      expect: { sentCookies: { theme: null, sessionid: { present: true } } }
flags:
  steps:
    - request: { url: "https://example.test/claims/flags/" }
      expect: { documentCookie: { contains: plain-as-day, lacks: from-scripts } }
    - request: { url: "http://example.test/" }
      expect: { sentCookies: { hidden: from-scripts, guarded: null } }
naive:
  steps:
    - request: { url: /claims/naive/ }
      expect: { jar: { offer: { lifetime: { min: 35900, max: 36100 } } } }
duration:
  steps:
    - request: { url: /claims/duration/ }
      expect: { jar: { wrong: { count: 1, lifetime: null }, right: { lifetime: { min: 3500, max: 3600 } } } }
namespace:
  steps: [{ request: { url: /claims/namespace/ }, expect: { exception: ImproperlyConfigured } }]
query:
  steps:
    - request: { url: "/claims/query/?a=1&a=2" }
      expect:
        jsonHas: { one key: "2", getlist: ["1", "2"], converted: { a: ["1", "2"] }, dict method: { a: "2" } }
empty-post:
  steps:
    - *token
    - request: { method: POST, url: /claims/posted/, headers: *signed }
referer:
  steps: [{ request: { url: /claims/referer/, from: "http://example.test/" } }]
foreign-next:
  steps: [{ request: { url: "/safe/next/?next=https://evil.test/" }, expect: { redirect: / } }]
login:
  steps:
    - *token
    - request: { method: POST, url: /safe/login/, headers: *signed, form: { username: ada, password: open sesame }, follow: true }
      expect: { body: A member }
store:
  steps:
    - *token
    - request:
        method: POST
        url: /safe/upload/
        headers: *signed
        files: [{ field: notes, name: notes.html, type: text/html, text: "<h1>Not ours</h1>" }]
      expect: { files: { every: { path: { endsWith: .txt } }, count: { min: 1 } } }
forged:
  steps:
    - request: { method: POST, url: /safe/csrf/, from: "http://evil.test/" }
      expect: { status: 403 }
subscribe:
  steps:
    - request: { url: /safe/csrf/ }
    - submit: {}
      expect: { text: { contains: Subscribed. } }
