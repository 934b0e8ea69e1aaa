usual:
  steps:
    - request: { url: / }
    - submit: { fields: { candidate: Imogen, stay: usual }, follow: true }
reading:
  question: Imogen signs in for ten minutes. She reloads the page after six, and again after six more. Is she still signed in?
  steps:
    - request: { url: / }
    - submit: { fields: { candidate: Imogen, stay: brief }, follow: true }
    - wait: 360
    - request: { url: / }
    - wait: 360
    - request: { url: / }
  choices:
    - { label: "Yes: she was never idle for ten minutes", expect: { elements: { "#candidate": Imogen } } }
    - { label: "No: her session has ended", expect: { elements: { "#candidate": null } } }
age:
  steps:
    - request: { url: / }
    - submit: { fields: { candidate: Imogen, stay: brief }, follow: true }
    - wait: 360
    - request: { url: / }
      expect: { elements: { "#age": "600", "#candidate": Imogen } }
close:
  steps:
    - request: { url: / }
    - submit: { fields: { candidate: Tariq, stay: browser }, follow: true }
      expect: { setCookies: { sessionid: { lifetime: null } }, elements: { "#at-close": "yes" } }
    - restartBrowser: true
    - request: { url: / }
      expect:
        elements: { "#candidate": null }
        sessions: { some: { data: { has: { candidate: Tariq } }, lifetime: { min: 7000 } } }
pile:
  steps:
    - request: { url: / }
    - submit: { fields: { candidate: Wen, stay: usual } }
    - wait: 86400
    - request: { url: / }
      expect: { elements: { "#candidate": null }, sessions: { count: { min: 1 } } }
sweep:
  steps:
    - request: { url: / }
    - submit: { form: "#sweep", follow: true }
      expect: { sessions: { none: { lifetime: { max: 0 } } } }
