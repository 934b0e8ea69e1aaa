start:
  steps:
    - request: { url: / }
    - submit: { fields: { team: Lockpickers }, follow: true }
      expect: { session: { data: { team: Lockpickers } } }
stranger:
  steps:
    - visitor: second
      request: { url: /painting/ }
      expect: { body: { contains: Only dust } }
key:
  question: A visitor with no session cookie starts a game. What is printed as the key?
  steps:
    - deleteCookie: sessionid
    - request: { url: / }
    - submit: { fields: { team: Latecomers } }
  choices:
    - label: The 32 characters that the cookie is about to get
      expect: { printed: { matches: "key: [a-z0-9]{32}" } }
    - label: No key, as there is none yet
      expect: { printed: { matches: "key: (None|null)" } }
lost:
  steps:
    - request: { url: / }
    - submit: { fields: { team: Butterfingers } }
    - deleteCookie: sessionid
    - request: { url: /painting/ }
      expect: { body: { contains: Only dust }, sessions: { some: { data: { has: { team: Butterfingers } } } } }
