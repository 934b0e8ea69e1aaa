lure:
  steps:
    - request: { url: /sign-in/ }
    - submit: { fields: { name: Nora }, follow: true }
    - request: { url: "http://evil.test/" }
forged:
  steps:
    - deleteCookie: member
    - request: { url: /sign-in/ }
    - submit: { fields: { name: Nora } }
    - request: { url: "http://evil.test/" }
    - submit: { form: "#prize", follow: true }
      expect: { chain: [302, 200], elements: { li: 5 to Mallory } }
guarded:
  question: The other site's second button posts the same fields to `/give/`, which is not exempt. Nora has just signed in, and presses it. What happens?
  steps:
    - deleteCookie: member
    - request: { url: /sign-in/ }
    - submit: { fields: { name: Nora } }
    - request: { url: "http://evil.test/" }
    - submit: { form: "#bonus" }
  choices:
    - { label: She loses five more hours, expect: { status: 302, redirect: / } }
    - { label: The browser leaves her cookies out, expect: { sentCookies: { member: null } } }
    - label: Her cookie is sent, and the bank refuses anyway
      expect: { status: 403, sentCookies: { member: { present: true } }, logs: { contains: Origin checking failed } }
honest:
  steps:
    - request: { url: /sign-in/ }
    - submit: { fields: { name: Nora }, follow: true }
    - submit: { form: "#give", fields: { to: Idris, hours: 1 }, follow: true }
      expect: { elements: { li: 1 to Idris } }
tokenless:
  steps:
    - request: { url: /sign-in/ }
    - submit: { fields: { name: Nora }, follow: true }
    - submit: { form: "#give", fields: { to: Idris, hours: 1, csrfmiddlewaretoken: null } }
      expect: { status: 403, logs: { contains: CSRF token missing } }
script:
  steps:
    - request: { url: /sign-in/ }
    - submit: { fields: { name: Nora }, follow: true }
      capture: { token: { element: "[name=csrfmiddlewaretoken]", attribute: value } }
    - request: { method: POST, url: /give/, mode: fetch, headers: { X-CSRFToken: "${token}" }, form: { to: Sam, hours: 1 } }
      expect: { status: 302 }
