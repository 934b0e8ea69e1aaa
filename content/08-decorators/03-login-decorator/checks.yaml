given:
  patient: { choice: [{ name: amira, password: floss-daily }, { name: colm, password: mint-rinse }] }
  place: word
  tag: word
shared:
  - &details { name: "${patient.name}", password: "${patient.password}" }
checks:
  - title: A login follows a next that stays on this host
    steps:
      - each: ["/appointments/?month=${place}&show=${tag}", "http://example.test/${place}/"]
        request: { method: POST, url: /login/, query: { next: "${item}" }, form: *details }
        expect: { redirect: "${item}" }
  - id: elsewhere
    title: A next that leads elsewhere, or none, gives the appointments
    steps:
      - each:
          - "https://${place}.test/"
          - "//${place}.test/"
          - '/\${place}.test/'
          - "http://example.test.${place}.test/"
          - "javascript:alert(1)"
          - ""
        request: { method: POST, url: /login/, query: { next: "${item}" }, form: *details }
        expect: { redirect: /appointments/ }
      - request: { method: POST, url: /login/, form: *details }
        expect: { redirect: /appointments/ }
  - title: A login over HTTPS does not step down to HTTP
    steps:
      - request: { method: POST, url: "https://example.test/login/", query: { next: "http://example.test/${place}/" }, form: *details }
        expect: { redirect: { scheme: https, path: /appointments/ } }
      - request: { method: POST, url: "https://example.test/login/", query: { next: "https://example.test/${place}/" }, form: *details }
        expect: { redirect: "https://example.test/${place}/" }
  - id: round-trip
    title: The dentist logs in, and comes back to the same record
    steps:
      - request: { url: "/records/${place}/?tooth=18&note=${tag}", follow: true }
        expect: { url: { path: /login/ } }
      - submit: { fields: { name: drlowe, password: open-wide }, follow: true }
        expect: { url: "/records/${place}/?tooth=18&note=${tag}", elements: { h2: "Dental record of ${place}" } }
  - id: patient
    title: A patient is refused the records
    steps:
      - request: { method: POST, url: /login/, form: *details }
      - request: { url: "/records/${place}/" }
        expect: { status: 403, body: { lacks: Dental record of } }
  - title: A home-made cookie counts for nothing
    steps:
      - setCookie: { name: who, value: drlowe }
      - request: { url: "/records/${place}/" }
        expect: { redirect: { path: /login/ } }
mistakes:
  leading-slash:
    check: elsewhere
    when: { redirect: { host: "${place}.test" }, headers: { Location: { startsWith: / } } }
    message: This `next` starts with a slash, and still names another host. Leave the judgement to Django's function.
  strangers-forbidden:
    check: round-trip
    when: { chain: [403] }
    message: A stranger may be a dentist who has not logged in yet. Send them to log in before you ask who they are.
  patients-sent-to-login:
    check: patient
    when: { redirect: { path: /login/ } }
    message: This patient is logged in already. Logging in again would only bring them back to the form, so answer 403.
