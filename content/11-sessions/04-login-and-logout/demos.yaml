log-in:
  steps:
    - &form { request: { url: /login/ } }
    - &maren { submit: { fields: { name: maren, password: spring-tide }, follow: true } }
    - expect: { elements: { "#skipper": maren } }
no-cookie:
  steps:
    - *form
    - deleteCookie: sessionid
    - { <<: *maren, expect: { text: { contains: Please allow cookies } } }
fixation:
  question: Maren logs in at that computer. The stranger then opens the site at home, with his copy of the cookie. What does he see?
  steps:
    - deleteCookie: sessionid
    - *form
    - { visitor: second, copyCookie: { name: sessionid, from: first } }
    - *maren
    - { visitor: second, request: { url: / } }
  choices:
    - { label: A link to log in, expect: { status: 200, elements: { "#skipper": null } } }
    - { label: "Maren's page, with the gate code", expect: { elements: { "#skipper": maren } } }
    - { label: "An error, because the browser is different", expect: { status: { min: 400 } } }
clear:
  steps:
    - *form
    - *maren
    - submit: { form: "#experiment", button: "[value=clear]" }
      expect: { body: { contains: ["Entries left: 0", "Old key exists: yes"] } }
cycle:
  steps:
    - *form
    - *maren
    - submit: { form: "#experiment", button: "[value=cycle]" }
      expect: { body: { contains: "Old key exists: no" }, session: { data: { skipper: maren } } }
flush:
  steps:
    - *form
    - *maren
    - submit: { form: "#experiment", button: "[value=flush]" }
      expect: { body: { contains: ["Entries left: 0", "Old key exists: no"] }, jar: { sessionid: null } }
