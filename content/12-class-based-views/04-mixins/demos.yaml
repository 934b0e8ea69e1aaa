stranger:
  steps:
    - deleteCookie: sessionid
    - request: { url: /swarms/ }
      expect: { redirect: /login/?next=/swarms/ }
member:
  steps:
    - request: { url: /login/?next=/swarms/ }
    - submit: { fields: { username: bea, password: royal-jelly }, follow: true }
      expect: { body: { contains: swarm } }
order:
  question: A stranger asks for `/accounts/`. What happens?
  steps:
    - deleteCookie: sessionid
    - request: { url: /accounts/ }
  choices:
    - { label: They are logged and redirected, expect: { status: 302, printed: { contains: /accounts/ } } }
    - { label: "They are redirected, but not logged", expect: { status: 302, not: { printed: { contains: /accounts/ } } } }
    - { label: They are logged and see the page, expect: { status: 200 } }
sites:
  steps:
    - deleteCookie: sessionid
    - request: { url: /sites/ }
