reading:
  steps:
    - request: { url: /reading/ }
      expect:
        json:
          required: [2, false]
          "required, missing": ["raises KeyError", false]
          get: [0, false]
          present: [true, false]
          keys: [["cups"], false]
          values: [[2], false]
          items: [[["cups", 2]], false]
          pop: [2, true]
          "pop, default": [null, false]
          setdefault: [1, true]
changing:
  steps:
    - request: { url: /changing/ }
      expect:
        json:
          set: [{"cups": 3}, true]
          update: [{"cups": 2, "milk": 1}, true]
          remove: [{}, true]
          clear: [{}, true]
expiry:
  steps:
    - request: { url: /expiry/ }
      expect:
        json:
          seconds: [300, false]
          zero: [1209600, true]
          settings: [1209600, false]
defaults:
  steps:
    - request: { url: /defaults/ }
      expect:
        json:
          SESSION_ENGINE: "django.contrib.sessions.backends.db"
          SESSION_COOKIE_AGE: 1209600
          SESSION_EXPIRE_AT_BROWSER_CLOSE: false
          SESSION_SAVE_EVERY_REQUEST: false
          SESSION_COOKIE_NAME: "sessionid"
          SESSION_COOKIE_DOMAIN: null
          SESSION_COOKIE_PATH: "/"
          SESSION_COOKIE_SECURE: false
          SESSION_COOKIE_HTTPONLY: true
          SESSION_COOKIE_SAMESITE: "Lax"
          SESSION_SERIALIZER: "django.contrib.sessions.serializers.JSONSerializer"
          SESSION_CACHE_ALIAS: "default"
          SESSION_FILE_PATH: null
start:
  steps:
    - request: { url: /start/ }
      expect: { session: { data: { basket: [tea] } }, setCookies: { sessionid: { httpOnly: true, sameSite: Lax } } }
only-reads:
  steps:
    - request: { url: /start/ }
    - request: { url: /basket/ }
      expect: { setCookies: { sessionid: null }, headers: { Vary: Cookie } }
nested:
  steps:
    - request: { url: /start/ }
    - request: { url: /add/ }
    - request: { url: /basket/ }
      expect: { json: { basket: [tea] } }
nested-marked:
  steps:
    - request: { url: /start/ }
    - request: { url: "/add/?mark" }
    - request: { url: /basket/ }
      expect: { json: { basket: [tea, jam] } }
failed:
  steps:
    - request: { url: /start/ }
    - request: { url: /fail/ }
      expect: { status: 503 }
    - request: { url: /basket/ }
      expect: { json: { basket: [tea] } }
idle:
  steps:
    - request: { url: /start/ }
    - request: { url: /brief/ }
    - wait: 240
    - request: { url: /basket/ }
      expect: { json: { basket: [tea] } }
    - wait: 120
    - request: { url: /basket/ }
      expect: { json: { basket: [] } }
cycle:
  steps:
    - request: { url: /start/ }
      capture: { key: { cookie: sessionid } }
    - request: { url: /cycle/ }
      expect: { session: { key: { not: "${key}" }, data: { basket: [tea] } } }
flush:
  steps:
    - request: { url: /start/ }
    - request: { url: /flush/ }
      expect: { session: null, jar: { sessionid: null } }
clear:
  steps:
    - request: { url: /start/ }
      capture: { key: { cookie: sessionid } }
    - request: { url: /clear/ }
      expect: { session: { key: "${key}", keys: [] } }
