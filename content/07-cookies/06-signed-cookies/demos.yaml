forge:
  steps:
    - request: { url: /permit/north/ }
      capture: { permit: { cookie: tariff } }
    - setCookie: { name: tariff, value: "${replace(permit, 'visitor', 'staff')}" }
    - request: { url: /price/north/ }
      expect: { status: 403, body: { startsWith: "Refused: Signature", endsWith: does not match } }
wrong-park:
  steps:
    - request: { url: /permit/north/ }
    - request: { url: /price/north/ }
      expect: { body: £3 an hour }
    - request: { url: /price/south/ }
      expect: { status: 403, body: { endsWith: does not match } }
old:
  question: A driver takes a permit, leaves the browser open for two days, and asks the price. What happens?
  steps:
    - request: { url: /permit/north/ }
    - wait: 172800
    - request: { url: /price/north/ }
  choices:
    - { label: The permit still works, expect: { status: 200 } }
    - { label: The browser has dropped the cookie, expect: { sentCookies: { tariff: null } } }
    - label: The browser sends it, and the server refuses it
      expect: { status: 403, sentCookies: { tariff: { present: true } }, body: { contains: Signature age } }
