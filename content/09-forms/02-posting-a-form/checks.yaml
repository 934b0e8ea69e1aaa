given: { notice: awkward, other: sentence }
shared:
  - &form { request: { url: /pin/ } }
  - &pin
    submit: { fields: { text: "${notice}" }, follow: true }
    capture: { link: { element: "li:last-child a", attribute: href } }
  - &ask { request: { url: "${link}" }, expect: { status: 200, elements: { blockquote: "${notice}" } } }
checks:
  - title: Opening the page takes nothing down
    steps:
      - *form
      - *pin
      - *ask
      - request: { url: / }
        expect: { elements: { li span: { texts: { contains: "${notice}" } } } }
  - id: removed
    title: The button takes down that notice alone, and redirects to the board
    steps:
      - *form
      - *pin
      - *form
      - submit: { fields: { text: "${other}" }, follow: true }
      - *ask
      - submit: { follow: true }
        expect:
          redirect: /
          chain: [{ oneOf: [302, 303] }, 200]
          elements: { li span: { texts: { contains: "${other}", lacks: "${notice}" } } }
  - id: by-number
    title: The right notice goes, even after an earlier one has gone
    steps:
      - *form
      - *pin
      - *form
      - submit: { fields: { text: "${other}" }, follow: true }
      - click: li:first-child a
      - submit: { follow: true }
      - *ask
      - submit: { follow: true }
        expect: { elements: { li span: { texts: ["${other}"] } } }
  - title: The board says so, once
    steps:
      - *form
      - *pin
      - *ask
      - submit: { follow: true }
        expect: { elements: { .message.success: "Taken down: ${notice}" } }
      - request: { url: / }
        expect: { elements: { .message: null } }
  - title: A neighbour who comes second is warned, by POST or by GET
    steps:
      - *form
      - *pin
      - *ask
      - { visitor: second, request: { url: "${link}" } }
      - submit: { follow: true }
      - visitor: second
        submit: { follow: true }
        expect: { redirect: /, elements: { .message.warning: That notice has already gone., .success: null } }
      - visitor: second
        request: { url: "${link}", follow: true }
        expect: { redirect: /, elements: { .message.warning: That notice has already gone. } }
mistakes:
  tests-the-fields:
    check: removed
    when: { chain: [200], elements: { blockquote: "${notice}" } }
    message: The POST was answered as if it were a GET. This form has no fields, so `request.POST` is empty. Test `request.method`.
  no-redirect:
    check: removed
    when: { chain: [200], elements: { "#count": { count: 1 } } }
    message: The board came back as the answer to the POST, so a reload would send the POST again. Redirect to it.
