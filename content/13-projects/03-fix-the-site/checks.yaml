given:
  name: name
  password: token
  old: { choice: [{ name: mabel, password: samphire1952 }, { name: rufus, password: low-tide }] }
  markup: html
  words: awkward
  stem: word
shared:
  - &join-page { request: { url: /join/ } }
  - &join { submit: { fields: { name: "${name}", password: "${password}" }, follow: true }, expect: { elements: { "#who": "${name}" } } }
  - &login-page { request: { url: /login/ } }
  - &log-in { submit: { fields: { name: "${name}", password: "${password}" }, follow: true } }
  - &second-is-nobody { visitor: second, request: { url: /account/ }, expect: { redirect: { path: /login/ } } }
checks:
  - stage: The search
    title: What was searched for is shown as text
    steps:
      - each: "${[markup, words]}"
        request: { url: /search/, query: { q: "${item}" } }
        expect: { status: 200, elements: { "#injected": null, h1: "Results for ${item}" } }
  - stage: The search
    id: stored
    title: So is everything that a member wrote
    steps:
      - *join-page
      - *join
      - request: { url: / }
      - submit: { fields: { text: "${stem} ${markup}" } }
      - request: { url: "/search/?q=${stem}" }
        expect: { elements: { "#injected": null, li: "${stem} ${markup} ${name}", li i: "${name}" } }
  - stage: The search
    id: names
    title: Even their name
    steps:
      - *join-page
      - submit: { fields: { name: "<b id=injected>${name}</b>", password: "${password}" } }
      - request: { url: / }
      - submit: { fields: { text: "${stem}" } }
      - request: { url: "/search/?q=${stem}" }
        expect: { elements: { "#injected": null, li i: "<b id=injected>${name}</b>" } }

  - stage: The poster
    id: poster
    title: The words reach the script whole, and stay out of the page
    steps:
      - each: "${[markup, words]}"
        request: { url: /poster/, query: { words: "${item}" } }
        expect:
          elements:
            "#injected": null
            script#design: { attributes: { type: application/json }, json: { is: { words: "${item}", colour: "#1f5f6b" } } }

  - stage: The way back
    id: next
    title: Logging in leads back into this site, and never to another
    steps:
      - *join-page
      - *join
      - request: { url: /login/, query: { next: "/search/?q=${stem}" } }
      - submit: &credentials { fields: { name: "${name}", password: "${password}" } }
        expect: { redirect: "/search/?q=${stem}" }
      - request: { url: /login/, query: { next: "http://example.test.${stem}.test/" } }
      - &home { submit: *credentials, expect: { redirect: / } }
      - request: { url: /login/, query: { next: "//${stem}.test/" } }
      - *home
      - request: { url: /login/, query: { next: '/\${stem}.test/' } }
      - *home

  - stage: The cookie
    title: A typed cookie logs no one in, and a real login is in the session
    steps:
      - { visitor: second, setCookie: { name: member, value: "${old.name}" } }
      - *second-is-nobody
      - *join-page
      - *join
      - { visitor: second, copyCookie: { name: sessionid, from: first } }
      - { visitor: second, deleteCookie: member }
      - { visitor: second, request: { url: /account/ }, expect: { elements: { "#who": "${name}" } } }
  - stage: The cookie
    id: fixation
    title: A key from before a login is worthless after it
    steps:
      - *join-page
      - *join
      - { visitor: second, request: { url: /login/ } }
      - { visitor: second, submit: { fields: { name: "${old.name}", password: "${old.password}" } }, expect: { status: 302 } }
      - copyCookie: { name: sessionid, from: second }
      - *login-page
      - *log-in
      - expect: { elements: { "#who": "${name}" } }
      - *second-is-nobody
  - stage: The cookie
    id: logout
    title: Logging out also ends a copy of the cookie
    steps:
      - *join-page
      - *join
      - { visitor: second, copyCookie: { name: sessionid, from: first } }
      - submit: { form: "#logout", follow: true }
        expect: { status: 200, elements: { "#who": null } }
      - *second-is-nobody

  - stage: The passwords
    id: hashed
    title: A new password is stored as a hash, and the hash is no password
    steps:
      - *join-page
      - *join
      - capture: { stored: { table: app_member, column: password, where: { name: "${name}" } } }
        expect: { tables: { app_member: { some: { name: "${name}", password: { startsWith: pbkdf2_sha256$ } } } } }
      - { visitor: second, request: { url: /login/ } }
      - visitor: second
        submit: { fields: { name: "${name}", password: "${stored}" } }
        expect: &refused { status: 200, text: { contains: Wrong name or password. } }
      - visitor: second
        submit: { fields: { name: "${name}", password: "${password}" }, follow: true }
        expect: { elements: { "#who": "${name}" } }
  - stage: The passwords
    id: old-members
    title: An old member can still log in, and then has a hash
    steps:
      - *login-page
      - submit: { fields: { name: "${old.name}", password: "${password}" } }
        expect: *refused
      - &old-login
        submit: { fields: { name: "${old.name}", password: "${old.password}" }, follow: true }
        expect:
          elements: { "#who": "${old.name}" }
          tables: { app_member: { some: { name: "${old.name}", password: { startsWith: pbkdf2_sha256$ } } } }
      - *login-page
      - *old-login

  - stage: The photos
    title: Two photos of one name are both kept, under names that the site chose
    given: { hers: token, his: token, ending: { choice: [png, jpg, PNG, JPG] }, other: name }
    steps:
      - *join-page
      - *join
      - submit: { files: [{ field: photo, name: "${stem}.${ending}", type: image/png, text: "${hers}" }], follow: true }
        expect: { status: 200 }
      - { visitor: second, request: { url: /join/ } }
      - { visitor: second, submit: { fields: { name: "${other}", password: "${password}" }, follow: true } }
      - visitor: second
        submit: { files: [{ field: photo, name: "${stem}.${ending}", type: image/png, text: "${his}" }], follow: true }
      - { visitor: second, load: img.photo, expect: { body: "${his}", contentType: { startsWith: image/ } } }
      - load: img.photo
        expect: { body: "${hers}", files: { none: { path: { contains: "${stem}" } } } }
  - stage: The photos
    id: endings
    title: Any other kind of file is refused
    steps:
      - *join-page
      - *join
      - submit: { files: [{ field: photo, name: "${stem}.png.html", type: image/png, text: "${markup}" }] }
        expect: &no-file { status: 400, files: { count: 0 } }
      - request: { url: /account/ }
      - submit: { files: [{ field: photo, name: "${stem}.svg", type: image/svg+xml, text: "<svg></svg>" }] }
        expect: *no-file
      - request: { url: /account/ }
      - submit: { files: [{ field: photo, name: "${stem}png", type: image/png, text: "${markup}" }] }
        expect: *no-file

  - stage: The forms
    id: forged
    title: No POST from Rufus's page is accepted
    given: { email: email }
    steps:
      - *join-page
      - *join
      - each: "${['/account/', '/', '/account/photo/', '/logout/', '/login/', '/join/']}"
        request:
          method: POST
          url: "${item}"
          from: http://rufus.example.test/
          form: { email: "${email}", text: "${stem}", name: rufus, password: low-tide }
        expect: { status: 403, tables: { app_member: { none: { email: "${email}" } }, app_notice: { count: 3 } } }
  - stage: The forms
    id: own-forms
    title: The site's own forms carry the token, and work
    given: { email: email }
    steps:
      - request: { url: /join/ }
        expect: { elements: { "input[name=csrfmiddlewaretoken]": { count: 1 } } }
      - *join
      - submit: { fields: { email: "${email}" }, follow: true }
        expect: { status: 200, elements: { "input[name=email]": { value: "${email}" } } }
      - submit: { files: [{ field: photo, name: "${stem}.png", type: image/png, text: "${stem}" }], follow: true }
        expect: { status: 200, files: { count: 1 } }
      - request: { url: / }
      - submit: { fields: { text: "${words}" }, follow: true }
        expect: { status: 200, elements: { li: "${words} ${name}" } }
      - request: { url: /account/ }
      - submit: { form: "#logout", follow: true }
        expect: { status: 200, elements: { "#who": null } }
mistakes:
  only-the-query:
    check: stored
    step: 5
    when: { elements: { "#injected": { count: 1 } } }
    message: This markup came from a notice, not from the query. Text from your own database was a visitor's once, and needs escaping too.
  the-name-too:
    check: names
    step: 5
    when: { elements: { "#injected": { count: 1 } } }
    message: Members choose their own names. Escape every value that goes into the page, not just those that look risky.
  encoded-twice:
    check: poster
    when: { elements: { script#design: { html: { startsWith: '"' } } } }
    message: The script gets one long string, because the design was turned into JSON twice. `json_script` does that itself, so give it the data.
  starts-with-a-slash:
    check: next
    when: { redirect: { host: "${stem}.test" } }
    message: This `next` starts with a slash and still leads to ${stem}.test, since a browser reads `//` or `/\` as the start of a host. Use Django's test, which knows these tricks.
  same-key:
    check: fixation
    step: 9
    when: { elements: { "#who": "${name}" } }
    message:
      python: The second visitor planted their own session key, and now shares the login. Call `cycle_key` when someone logs in.
      typescript: The second visitor planted their own session key, and now shares the login. Call `cycleKey` when someone logs in.
  only-the-cookie-goes:
    check: logout
    step: 5
    when: { elements: { "#who": "${name}" } }
    message: One browser forgot the key, but the session is still on the server and a copy opens it. `flush` removes it there.
  hash-as-password:
    check: hashed
    step: 5
    when: { status: 302 }
    message: Typing the stored hash logged in, so a stolen table is as useful as before. Compare plain text only when the stored value is not a hash.
  old-members-locked-out:
    check: old-members
    step: 3
    when: { text: { contains: Wrong name or password. } }
    message: The right password was refused. This member's row still holds plain text, which is not a hash of anything. Accept it once, and store its hash.
  trusts-the-type:
    check: endings
    when: { status: 302, files: { some: { path: { endsWith: .html } } } }
    message: A page was stored. Its sender called it `image/png`, but a sender can claim any type, and the file will be served by its ending. Test the last ending of the name.
  still-exempt:
    check: forged
    when: { url: /account/photo/, status: { not: 403 } }
    message: The middleware is on, and one view is still excused from it. Look in `photos`.
  form-without-token:
    check: own-forms
    when: { status: 403, turnedBackBy: CsrfViewMiddleware }
    message: One of the site's own forms was refused. Each form that posts needs its own `{% csrf_token %}`, and the account page has three.
