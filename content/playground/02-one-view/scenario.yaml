steps:
  - request: { url: / }
    expect: { status: 200, contentType: text/plain, body: "Hello, world." }
  - request: { url: "?name=小 明" }
    expect: { body: "Hello, 小 明." }
