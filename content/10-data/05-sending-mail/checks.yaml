given: { name: name, email: email, words: sentence }
shared:
  - &open { request: { url: / }, capture: { token: { cookie: csrftoken } } }
  - &enquire { submit: { fields: { name: "${name}", email: "${email}", message: "${words}" } } }
checks:
  - id: reply
    title: The tuner can reply straight to the visitor
    steps:
      - *open
      - <<: *enquire
        expect:
          redirect: /
          outbox:
            some:
              subject: "Enquiry from ${name}"
              body: "${words}"
              from: website@example.test
              to: [ada@example.test]
              replyTo: [{ oneOf: ["${email}", { endsWith: "<${email}>" }] }]
  - id: thanks
    title: The visitor is thanked, in the site's own words
    steps:
      - *open
      - <<: *enquire
        expect:
          outbox:
            count: 2
            some:
              subject: Thank you for your enquiry
              body: { lacks: ["${name}", "${words}"] }
              from: website@example.test
              to: ["${email}"]
  - title: A line break in the name is an error on the form
    given: { breaks: { choice: [["\n", "\r"], ["\r", "\n"]] } }
    steps:
      - *open
      - each: "${breaks}"
        request:
          method: POST
          url: /
          form: { csrfmiddlewaretoken: "${token}", name: "${name}${item}Bcc: ${email}", email: "${email}", message: "${words}" }
        expect: { status: 200, elements: { "#id_name_error": { count: 1 } }, outbox: { count: 0 } }
  - title: A long name and a message of several lines are welcome
    steps:
      - *open
      - submit: { fields: { name: "${name} O'Brien-Søby", email: "${email}", message: "${words}\nThank you." } }
        expect:
          outbox: { some: { subject: "Enquiry from ${name} O'Brien-Søby", body: { inOrder: ["${words}", Thank you.] } } }
mistakes:
  sent-as-visitor:
    check: reply
    when: { outbox: { some: { from: "${email}" } } }
    message: This mail claims to come from the visitor's domain, and may well be thrown away. Keep the site as its sender, and give the visitor's address for replies.
  never-sent:
    check: reply
    when: { redirect: /, outbox: { none: { to: [ada@example.test] } } }
    message: Nothing reached the tuner. An `EmailMessage` goes nowhere until you call its `send()`.
  copies-the-message:
    check: thanks
    when: { outbox: { some: { to: ["${email}"], body: { contains: "${words}" } } } }
    message: The thank-you repeats the visitor's message. Anyone could use that to send their own text to any address.
