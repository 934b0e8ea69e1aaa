bare:
  steps:
    - request: { url: /lockers/, headers: { X-Staff-Key: chalk-bag } }
      expect: { status: 500, exception: { oneOf: [AttributeError, TypeError] } }
strip:
  steps:
    - setCookie: { name: csrftoken, value: abcdefghijklmnopqrstuvwxyzABCDEF }
    - request: { method: DELETE, url: /routes/7/, headers: { X-CSRFToken: abcdefghijklmnopqrstuvwxyzABCDEF } }
      expect: { status: 403, body: Staff only., turnedBackBy: staff_only }
lobby:
  steps:
    - request: { url: /lobby/ }
      expect: { headers: { Cache-Control: max-age=300 } }
board:
  steps:
    - request: { url: /board/ }
      expect: { headers: { Cache-Control: null } }
turnstile:
  question: The turnstile sends a POST with no CSRF token. What comes back?
  steps:
    - request: { method: POST, url: /turnstile/, form: { member: Noor } }
  choices:
    - { label: "200: Noor may climb", expect: { status: 200 } }
    - { label: "403: the CSRF check failed", expect: { status: 403, text: { contains: CSRF } } }
    - { label: "500: the decorator crashed", expect: { status: 500 } }
