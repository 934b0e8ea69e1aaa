stranger:
  steps:
    - request: { method: POST, url: /logout/ }
    - request: { url: "/appointments/?month=may&show=all", follow: true }
      expect: { chain: [302, 200] }
login:
  steps:
    - request: { method: POST, url: /logout/ }
    - request: { url: "/appointments/?month=may&show=all", follow: true }
    - submit: { fields: { name: amira, password: floss-daily }, follow: true }
      expect: { url: "/appointments/?month=may&show=all", text: { contains: amira } }
forge:
  steps:
    - setCookie: { name: who, value: drlowe }
    - request: { url: /appointments/, follow: true }
      expect: { url: { path: /login/ } }
phish:
  question: Amira gets an email with a link to the surgery's own `/login/?next=//evil.test/`. She logs in correctly. Where does she end up?
  steps:
    - request: { url: "/login/?next=//evil.test/" }
    - submit: { fields: { name: amira, password: floss-daily }, follow: true }
  choices:
    - { label: On the surgery's 404 page, expect: { status: 404 } }
    - { label: "On an error page, as Django refuses the redirect", expect: { status: { oneOf: [400, 500] } } }
    - { label: At `evil.test`, expect: { url: { host: evil.test } } }
    - { label: At her appointments, expect: { url: { path: /appointments/ } } }
verdicts:
  steps:
    - request: { url: /verdicts/ }
      expect: { text: { contains: ["/appointments/ is safe", "//evil.test is unsafe", '/\evil.test is unsafe'] } }
