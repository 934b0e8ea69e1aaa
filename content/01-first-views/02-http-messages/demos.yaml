letter:
  steps:
    - request: { method: POST, url: /counter/, headers: { X-Sender: Ada, Content-Type: text/plain }, body: Home on Friday. }
      expect: { status: 202 }
forgets:
  question: 'Ada introduces herself with `X-Sender: Ada`. Her next request, from the same browser, has no such header. How is she greeted?'
  steps:
    - request: { url: /counter/, headers: { X-Sender: Ada } }
    - request: { url: /counter/ }
  choices:
    - label: Good morning, Ada.
      expect: { body: "Good morning, Ada." }
    - label: Good morning, stranger.
      expect: { body: "Good morning, stranger." }
