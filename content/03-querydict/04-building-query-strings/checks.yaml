given: { a: word, b: word, city: word, key: word }
checks:
  - id: each-value
    title: Each value gets a link that drops only that value
    steps:
      - request: { url: "/remove-links/?skill=${a}&skill=${b}&${key}=${city}" }
        expect:
          body: "/jobs/?skill=${b}&${key}=${city}\n/jobs/?skill=${a}&${key}=${city}\n/jobs/?skill=${a}&skill=${b}"
  - title: The same value under another key is kept
    steps:
      - request: { url: "/remove-links/?city=${city}&${key}=${city}" }
        expect: { body: "/jobs/?${key}=${city}\n/jobs/?city=${city}" }
  - id: page
    title: page gets no link, and appears in none
    given: { page: { int: [2, 99] } }
    steps:
      - request: { url: "/remove-links/?skill=${a}&page=${page}&city=${city}" }
        expect: { body: "/jobs/?city=${city}\n/jobs/?skill=${a}" }
  - title: Awkward characters are encoded
    steps:
      - request: { url: "/remove-links/?team=${a}%26${b}&skill=C%2B%2B" }
        expect: { body: "/jobs/?skill=C%2B%2B\n/jobs/?team=${a}%26${b}" }
  - title: The only filter leaves an empty query
    steps:
      - request: { url: "/remove-links/?city=${city}" }
        expect: { body: { oneOf: ["/jobs/?", "/jobs/"] } }
mistakes:
  last-values-only:
    check: each-value
    when: { body: { matches: "^/jobs/[^\\n]*\\n/jobs/[^\\n]*\\n?$" } }
    message: Three values need three links, and there is one for each key. `items` shows only a key's last value; `lists` shows them all.
  keeps-page:
    check: page
    when: { body: { contains: "page=" } }
    message: With a filter gone the results are different, so the old page number means nothing. Remove `page` before you build the links.
