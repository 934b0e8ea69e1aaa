queue:
  question: Three customers ask for `/queue/`, one after another. What is the third told?
  steps:
    - request: { url: /queue/ }
    - request: { url: /queue/ }
    - request: { url: /queue/ }
  choices:
    - label: You are customer 1.
      expect: { body: You are customer 1. }
    - label: You are customer 3.
      expect: { body: You are customer 3. }
