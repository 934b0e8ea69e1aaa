by-name:
  question: The view is called `home`. What does a request for `/home/` get?
  steps:
    - request: { url: /home/ }
      expect: { status: 404 }
  choices:
    - label: The welcome text
      expect: { status: 200 }
    - label: A page that says it was not found
      expect: { status: 404 }
    - label: A server error
      expect: { status: 500 }
