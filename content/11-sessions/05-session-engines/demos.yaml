right:
  steps:
    - deleteCookie: sessionid
    - request: { url: / }
    - submit: { fields: { answer: Mercury }, follow: true }
      expect: { elements: { "#score": "1" }, sql: { count: 0 }, sessionEngine: signed_cookies }
replay:
  question: A team copies its cookie, gets question 2 wrong, and is told the answer. It puts the old cookie back. What does the site show?
  steps:
    - deleteCookie: sessionid
    - request: { url: / }
    - submit: { fields: { answer: Mercury }, follow: true }
      capture: { saved: { cookie: sessionid } }
    - submit: { fields: { answer: Sydney }, follow: true }
    - setCookie: { name: sessionid, value: "${saved}" }
    - request: { url: / }
  choices:
    - { label: "Question 1, because the signature fails", expect: { elements: { "#number": "1" } } }
    - { label: "Question 2, ready for another try", expect: { elements: { "#number": "2" } } }
    - { label: "Question 3, as it should", expect: { elements: { "#number": "3" } } }
power-cut:
  steps:
    - request: { url: / }
    - submit: { form: "#power-cut" }
