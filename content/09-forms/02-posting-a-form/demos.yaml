first:
  steps:
    - request: { url: /careless/ }
    - submit: { fields: { text: Hens for sale } }
      expect: { status: 200, text: { contains: Hens for sale } }
reload:
  question: A villager pins "Quiz on Friday", sees it on the board, and reloads the page. How many notices has she added?
  steps:
    - request: { url: / }
      capture: { before: { element: "#count" } }
    - request: { url: /careless/ }
    - submit: { fields: { text: Quiz on Friday } }
    - reload: true
  choices:
    - { label: None, expect: { elements: { "#count": "${before}" } } }
    - { label: One, expect: { elements: { "#count": "${text(number(before) + 1)}" } } }
    - { label: Two, expect: { elements: { "#count": "${text(number(before) + 2)}" } } }
empty:
  steps:
    - request: { method: POST, url: /careless/ }
      expect: { status: 200, elements: { form: { count: 1 }, .error: null } }
right:
  steps:
    - request: { url: /pin/ }
    - submit: { fields: { text: Piano lessons given }, follow: true }
      capture: { pinned: { element: "#count" } }
      expect: { chain: [302, 200], elements: { .success: Your notice is up. } }
    - reload: true
      expect: { elements: { "#count": "${pinned}", .success: null } }
message:
  steps:
    - request: { url: /pin/ }
    - submit: { fields: { text: Ladder wanted }, follow: true }
      expect: { chain: [302, 200], jar: { messages: null } }
