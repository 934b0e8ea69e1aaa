anonymous:
  steps:
    - deleteCookie: sessionid
    - request: { url: /who/ }
log-in:
  steps:
    - &form { request: { url: /login/ } }
    - &ravi { submit: { fields: { username: ravi, password: stop-press }, follow: true } }
    - request: { url: /who/ }
      expect: { body: ravi is logged in., session: { keys: { contains: [_auth_user_id, _auth_user_hash] } } }
log-out:
  steps:
    - *form
    - *ravi
    - submit: { form: "#log-out", follow: true }
      expect: { session: null }
stranger:
  steps:
    - deleteCookie: sessionid
    - request: { url: /newsroom/ }
class:
  steps:
    - deleteCookie: sessionid
    - request: { url: /style-guide/ }
      expect: { redirect: /login/?next=/style-guide/ }
pupil:
  question: Pia logs in and types the address `/write/`. What does she get?
  steps:
    - *form
    - submit: { fields: { username: pia, password: stop-press }, follow: true }
    - request: { url: /write/ }
  choices:
    - { label: 403 Forbidden, expect: { status: 403 } }
    - { label: A redirect to the login page, expect: { redirect: { path: /login/ } } }
    - { label: "The form, since she is logged in", expect: { status: 200 } }
