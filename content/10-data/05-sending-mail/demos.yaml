enquire:
  steps:
    - request: { url: / }
    - submit: { fields: { name: Tomas, email: tomas@post.test, message: Middle C has stuck. }, follow: true }
      expect: { outbox: { some: { subject: Enquiry from Tomas, from: website@example.test, to: [ada@example.test] } } }
remind:
  steps:
    - request: { url: / }
    - submit: { form: "#remind", follow: true }
      expect: { outbox: { some: { bcc: { length: 2 }, replyTo: [ada@example.test] } } }
newline:
  question: "Someone sends the name `Eve`, then a line break, then `Bcc: everyone@post.test`. What happens?"
  steps:
    - request: { url: / }
      capture: { token: { cookie: csrftoken } }
    - request:
        method: POST
        url: /
        form:
          csrfmiddlewaretoken: "${token}"
          name: "Eve\nBcc: everyone@post.test"
          email: eve@post.test
          message: Cheap pianos!
  choices:
    - { label: The mail goes out with the extra header, expect: { status: 302 } }
    - { label: The form comes back with an error, expect: { status: 200 } }
    - label: The view crashes, and nothing is sent
      expect: { status: 500, exception: BadHeaderError, outbox: { none: { body: Cheap pianos! } } }
