steps:
  - request: { url: / }
    expect: { status: 200, text: { contains: Nothing yet } }
  - load: link[rel=stylesheet]
    expect: { status: 200, contentType: text/css }
  - submit: { fields: { title: " Middlemarch " }, follow: true }
    expect: { chain: [302, 200], elements: { li: { texts: [Middlemarch] } } }
  - request: { url: /books.json }
    expect: { json: { books: [Middlemarch] } }
  - request: { url: /books.json }
    visitor: second
    expect: { json: { books: [] } }
