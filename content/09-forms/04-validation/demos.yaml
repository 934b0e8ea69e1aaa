bad:
  steps:
    - request: { url: / }
    - submit: { fields: { email: maud.example.test, arrive: "2031-01-10", leave: "2031-01-12" } }
      expect:
        status: 200
        elements:
          .errorlist li: { texts: [Enter a valid email address., We are closed in January., Choose where to sleep.] }
          input[name=email]: { value: maud.example.test }
good:
  steps:
    - request: { url: / }
    - submit: { fields: { email: maud@example.test, arrive: "2031-07-30", leave: "2031-08-02", pitch: yurt }, follow: true }
      expect: { chain: [302, 200], elements: { .message: "Booked. Nights: 3." } }
backwards:
  steps:
    - request: { url: / }
    - submit: { fields: { email: maud@example.test, arrive: "2031-07-30", leave: "2031-07-28", pitch: tent } }
      expect: { elements: { .nonfield li: You must leave after you arrive. } }
missing:
  question: A booking comes with `arrive=soon`, which is no date. The first thing `clean` does is print the names in the cleaned data. What is in the console?
  steps:
    - request: { url: / }
    - submit: { fields: { email: maud@example.test, arrive: soon, leave: "2031-08-02", pitch: tent } }
  choices:
    - { label: "Nothing, because `clean` does not run", expect: { not: { printed: { contains: email } } } }
    - { label: "Every name, `arrive` included", expect: { printed: { contains: [email, arrive] } } }
    - { label: "Every name except `arrive`", expect: { printed: { contains: email, lacks: arrive } } }
