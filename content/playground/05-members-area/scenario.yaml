steps:
  - request: { url: /, follow: true }
    expect: { chain: [302, 200], url: "/login/?next=/" }
  - submit: { fields: { username: robin, password: wrong } }
    expect: { status: 200, elements: { .errorlist: { count: 1 } } }
  - submit: { fields: { username: robin, password: boathouse }, follow: true }
    expect: { chain: [302, 200], elements: { h1: "Welcome, Robin" } }
  - submit: { follow: true }
    expect: { url: /login/ }
  - request: { url: / }
    expect: { status: 302 }
