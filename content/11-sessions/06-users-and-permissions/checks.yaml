given:
  author: &reporters { choice: [ravi, rosa] }
  colleague: *reporters
  headline: sentence
shared:
  - &form { request: { url: /login/ } }
  - &log-in { submit: { fields: { username: "${author}", password: stop-press }, follow: true } }
  - &blank { request: { url: /write/ } }
  - &write
    submit: { fields: { headline: "${headline}" }, follow: true }
    capture: { id: { table: app_article, column: id, where: { headline: "${headline}" } } }
  - &second-form { visitor: second, request: { url: /login/ }, capture: &token { token: { cookie: csrftoken } } }
  - &ask { url: "/articles/${id}/withdraw/" }
  - &post { method: POST, url: "/articles/${id}/withdraw/", form: { csrfmiddlewaretoken: "${token}" } }
  - &stays { app_article: { some: { headline: "${headline}" } } }
  - &gone { app_article: { none: { headline: "${headline}" } } }
checks:
  - id: stranger
    title: A stranger is sent to log in
    steps:
      - *form
      - *log-in
      - *blank
      - *write
      - *second-form
      - visitor: second
        request: *ask
        expect: { redirect: &to-login { path: /login/, query: { next: "/articles/${id}/withdraw/" } } }
      - { visitor: second, request: *post, expect: { redirect: *to-login, tables: *stays } }
  - id: author
    title: The author may withdraw it
    steps:
      - *form
      - *log-in
      - *blank
      - *write
      - { request: *ask, expect: { status: 200 } }
      - { submit: { form: "#withdraw" }, expect: { tables: *gone } }
      - { request: *ask, expect: { status: 404 } }
  - id: editor
    title: An editor may withdraw anyone's
    steps:
      - *form
      - *log-in
      - *blank
      - *write
      - *second-form
      - { visitor: second, submit: { fields: { username: edda, password: stop-press } } }
      - { visitor: second, request: *ask, expect: { status: 200 } }
      - { visitor: second, submit: { form: "#withdraw" }, expect: { tables: *gone } }
  - id: superuser
    title: So may anyone else who has the permission
    steps:
      - *form
      - submit: { fields: { username: head, password: stop-press } }
      - { request: { url: /articles/1/withdraw/ }, expect: { status: 200 } }
      - { submit: { form: "#withdraw" }, expect: { tables: { app_article: { list: [{ id: 2 }] } } } }
  - title: Another reporter or a pupil gets 403, even with a POST of their own
    steps:
      - *form
      - *log-in
      - *blank
      - *write
      - *second-form
      - { visitor: second, submit: { fields: { username: "${colleague}", password: stop-press } }, capture: *token }
      - { visitor: second, request: *ask, expect: { status: 403 } }
      - { visitor: second, request: *post, expect: { status: 403, tables: *stays } }
      - *second-form
      - { visitor: second, submit: { fields: { username: pia, password: stop-press } }, capture: *token }
      - { visitor: second, request: *post, expect: { status: 403, tables: *stays } }
mistakes:
  strangers-forbidden:
    check: stranger
    when: { status: 403 }
    message: This visitor may be the author, and has had no chance to say so. Send strangers to log in before you judge them.
  author-not-recognised:
    check: author
    when: { status: 403 }
    message:
      python: The author was refused. Being the author is enough, so compare `article.author_id` with `request.user.pk`.
      typescript: The author was refused. `article.author` and `request.user` are two objects even when they are one person, so `===` is false. Compare their `pk`.
  asks-for-the-group:
    check: superuser
    when: { status: 403 }
    message: The head teacher has the permission without being an editor. Ask whether the user has it, not who they are or which group they are in.
  no-app-label:
    check: editor
    when: { status: 403 }
    message: Edda has the permission, but was refused. Either condition is enough, and the name needs its app, as in `app.delete_article`. A name that does not exist is refused without any error.
