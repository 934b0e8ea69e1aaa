steps:
  - request: { url: / }
    expect: { status: 200, elements: { li: { count: 2 } }, text: { inOrder: [Heron Marsh, Quarry Ridge] }, sql: { count: 1 } }
  - click: { text: Log a walk }
  - submit: { fields: { trail: "2", minutes: "-5", note: Windy } }
    expect: { status: 200, elements: { .errorlist: { count: 1 } } }
  - submit: { fields: { trail: "2", minutes: "95", note: Windy }, follow: true }
    expect: { chain: [302, 200], elements: { li: { count: 3 } }, text: { inOrder: [Windy, Heron Marsh] } }
