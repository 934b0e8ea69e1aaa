given:
  member: { choice: [{ name: bea, own: 1, other: 3 }, { name: bea, own: 2, other: 4 }, { name: col, own: 3, other: 2 }, { name: col, own: 4, other: 1 }] }
  missing: { int: [50, 900] }
  note: sentence
  jars: { int: [2, 40] }
shared:
  - &form { request: { url: /login/ }, capture: &token { token: { cookie: csrftoken } } }
  - &log-in { submit: { fields: { username: "${member.name}", password: royal-jelly } }, capture: *token }
  - &fields { csrfmiddlewaretoken: "${token}", notes: "${note}", jars: "${jars}" }
  - &untouched { app_hive: { every: { jars: 0, notes: { not: "${note}" } } } }
checks:
  - id: stranger
    title: A stranger is sent to log in, and learns nothing
    steps:
      - *form
      - each: ["/hives/${member.own}/notes/", "/hives/${member.own}/harvest/", "/hives/${missing}/notes/", "/hives/${missing}/harvest/"]
        request: { url: "${item}" }
        expect: { redirect: { path: /login/ } }
      - each: [notes, harvest]
        request: { method: POST, url: "/hives/${member.own}/${item}/", form: *fields }
        expect: { redirect: { path: /login/ }, tables: *untouched }
  - title: The keeper can read and write
    steps:
      - *form
      - *log-in
      - request: { method: POST, url: "/hives/${member.own}/notes/", form: *fields, follow: true }
        expect: { body: "Hive ${member.own}: ${note}" }
      - request: { method: POST, url: "/hives/${member.own}/harvest/", form: *fields, follow: true }
        expect: { body: "Jars from hive ${member.own}: ${jars}" }
  - id: neighbour
    title: Someone else's hive is forbidden, and a missing one is not found
    steps:
      - *form
      - *log-in
      - each: [notes, harvest]
        request: { method: POST, url: "/hives/${member.other}/${item}/", form: *fields }
        expect: { status: 403, tables: *untouched }
      - each: [GET, OPTIONS]
        request: { method: "${item}", url: "/hives/${member.other}/notes/" }
        expect: { status: 403 }
      - { request: { url: "/hives/${member.other}/harvest/" }, expect: { status: 403 } }
      - each: [notes, harvest]
        request: { url: "/hives/${missing}/${item}/" }
        expect: { status: 404 }
  - title: The hive is fetched once
    steps:
      - *form
      - *log-in
      - each: [notes, harvest]
        request: { url: "/hives/${member.own}/${item}/" }
        expect: { status: 200, sql: { count: { max: 3 } } }
        message: The session, the user and the hive take one query each. Reuse the mixin's hive, and compare the keeper's id, since fetching the keeper costs a fourth.
mistakes:
  owner-before-login:
    check: stranger
    when: { status: 403 }
    message: The hive was judged before anyone asked the visitor to log in. Put `MembersOnly` to the left of `OwnHive`.
  check-after-super:
    check: neighbour
    when: { status: 403, tables: { app_hive: { some: { notes: "${note}" } } } }
    message: The answer was 403, but the notes were overwritten. Calling `super` runs the handler, so refuse before that.
