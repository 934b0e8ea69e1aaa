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
        expect: &fits
          anyOf:
            - { status: 200, body: Added, setCookies: { shopping: { value: { length: { max: 4088 } } } } }
            - { status: 400, body: The list is full }
        message: Either send a cookie that the browser will accept, or answer 400 with `The list is full`.
      # Ever smaller items fill what room is left, to within a few bytes of the view's own limit.
      - each: [600, 300, 150, 80, 40, 20, 10, 5, 2, 1, 1]
        request: { url: "/list/add/?item=${repeat('a', item)}" }
        expect: *fits
        message: The browser's 4,096 bytes must hold the cookie's name as well as its value.
      - request: { url: /list/ }
        expect: { body: { startsWith: "${first}\n${repeat('豆', size)}1" } }
  - id: edited
    title: An edited cookie crashes neither view
    given: { junk: word, fresh: word }
    steps:
      # The edits then change the view's own cookie, whatever its path.
      - request: { url: "/list/add/?item=${junk}" }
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
      # A JSON list that holds no text: as it is, percent-encoded, and in base64.
      - each: ["[7]", "%5B7%5D", "Wzdd"]
        request: { url: /list/, headers: { Cookie: "shopping=${item}" } }
        expect: { status: 200 }
mistakes:
  separator-in-item:
    check: any-text
    when: { body: { contains: "${a}", lacks: "${items[0]}" } }
    message: An item came back changed or in pieces. Encode each item before you join them, and split before you decode.
  measured-before-encoding:
    check: full
    when: { status: 200, setCookies: { shopping: { value: { length: { min: 4089 } } } } }
    message: The view said `Added`, but sent a cookie that the browser refused. Measure the value after encoding, when one character may take nine bytes, and leave room for the name.
  trusts-the-encoding:
    check: edited
    when: { exception: URIError }
    message: "`decodeURIComponent` throws when a `%` is not followed by a valid code, and a visitor can type one. Catch the error."
