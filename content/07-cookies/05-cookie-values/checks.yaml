checks:
  - title: A dozen items come back in order, to their own cook
    given: { items: { list: word, count: 12 } }
    steps:
      - each: "${items}"
        request: { url: "/list/add/?item=${item}" }
        expect: { status: 200, body: Added, jar: { shopping: { count: 1 } } }
      - request: { url: /list/ }
        expect: { body: "${join(items, '\\n')}" }
      - request: { url: /list/ }
        visitor: second
        expect: { status: 200, body: { lacks: "${items}" } }
  - id: any-text
    title: An item may hold any punctuation, in any language
    given: { a: word, b: word, c: awkward, d: unicode, items: { value: "${[a + ', or ' + b + '; a|b, 50%25', c, d]}" } }
    steps:
      - each: "${items}"
        request: { url: "/list/add/?item=${item}" }
        expect: { status: 200, body: Added }
      - request: { url: /list/ }
        expect: { body: "${join(items, '\\n')}" }
  - id: full
    title: A list that outgrows the cookie is refused, and the old one is kept
    given: { first: word, size: { int: [110, 130] } }
    steps:
      - request: { url: "/list/add/?item=${first}" }
      - repeat: 14
        request: { url: "/list/add/?item=${repeat('豆', size)}${item}" }
        expect:
          anyOf:
            - { status: 200, body: Added, setCookies: { shopping: { value: { length: { max: 4088 } } } } }
            - { status: 400, body: The list is full }
        message: Either send a cookie that the browser will accept, or answer 400 with `The list is full`.
      - request: { url: /list/ }
        expect: { body: { startsWith: "${first}\n${repeat('豆', size)}1" } }
  - id: edited
    title: An edited cookie crashes neither view
    given: { junk: word, fresh: word }
    steps:
      - setCookie: { name: shopping, value: "${junk}%E0%" }
      - request: { url: /list/ }
        expect: { status: 200 }
      - request: { url: "/list/add/?item=${fresh}" }
        expect: { status: 200, body: Added }
      - request: { url: /list/ }
        expect: { body: { endsWith: "${fresh}" } }
      - setCookie: { name: shopping, value: "7" }
      - request: { url: /list/ }
        expect: { status: 200 }
      - request: { url: "/list/add/?item=${fresh}" }
        expect: { status: 200, body: Added }
mistakes:
  separator-in-item:
    check: any-text
    when: { body: { contains: "${a}", lacks: "${items[0]}" } }
    message: An item came back changed or in pieces. Encode each item before you join them, and split before you decode.
  measured-before-encoding:
    check: full
    when: { status: 200, setCookies: { shopping: { value: { length: { min: 4089 } } } } }
    message: The view said `Added`, but sent a cookie that the browser refused. Measure the value after encoding, when one character may take nine bytes.
  trusts-the-encoding:
    check: edited
    when: { exception: URIError }
    message: "`decodeURIComponent` throws when a `%` is not followed by a valid code, and a visitor can type one. Catch the error."
