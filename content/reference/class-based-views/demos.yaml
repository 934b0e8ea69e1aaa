options:
  steps:
    - request: { method: OPTIONS, url: /hello/ }
      expect: { status: 200, headers: { Allow: "GET, HEAD, OPTIONS" } }
not-allowed:
  steps:
    - request: { method: POST, url: /hello/ }
      expect: { status: 405, headers: { Allow: "GET, HEAD, OPTIONS" } }
moved:
  steps:
    - request: { url: "/old/1/?ref=ad" }
      expect: { status: 302, redirect: "/teas/1/?ref=ad" }
list:
  steps:
    - request: { url: /teas/ }
      expect: { elements: { li: { texts: [Assam, Oolong] } }, templates: { contains: app/tea_list.html } }
subscribe:
  steps:
    - request: { url: /subscribe/ }
    - submit: { fields: { email: ada } }
      expect: { status: 200, elements: { .errorlist: { count: 1 } } }
    - submit: { fields: { email: ada@example.test } }
      expect: { redirect: /teas/, printed: { contains: ada@example.test } }
edit:
  steps:
    - request: { url: /teas/new/ }
    - submit: { fields: { name: Roibos }, follow: true }
      expect: { chain: [302, 200], elements: { h1: Roibos } }
    - click: { text: Edit }
    - submit: { fields: { name: Rooibos }, follow: true }
      expect: { elements: { h1: Rooibos } }
    - click: { text: Delete }
      expect: { tables: { app_tea: { some: { name: Rooibos } } } }
    - submit: {}
      expect: { redirect: /teas/, tables: { app_tea: { none: { name: Rooibos } } } }
fresh:
  steps:
    - request: { url: /fresh/ }
      expect: { headers: { Cache-Control: { contains: no-store } } }
members:
  steps:
    - request: { url: /members/ }
      expect: { redirect: "/accounts/login/?next=/members/" }
