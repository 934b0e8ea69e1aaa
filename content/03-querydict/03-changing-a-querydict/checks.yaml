given: { a: word, b: word, c: word }
checks:
  - title: Every category becomes a genre, after those already there
    steps:
      - request: { url: "/books/?category=${b}&genre=${a}&category=${c}" }
        expect:
          body:
            matches: "(^|\\n)genre: ${a}, ${b}, ${c}(\\n|$)"
            inWords: "to have the line `genre: ${a}, ${b}, ${c}`"
            lacks: "category:"
      - request: { url: "/books/?category=${b}" }
        expect:
          body: { matches: "(^|\\n)genre: ${b}(\\n|$)", inWords: "to have the line `genre: ${b}`", lacks: "category:" }
  - id: bare
    title: A request with no query gets the two defaults and nothing else
    steps:
      - request: { url: /books/ }
        expect: { body: { oneOf: ["sort: title\nper_page: 20", "per_page: 20\nsort: title"] } }
  - title: The visitor's own sort and other keys are kept
    steps:
      - request: { url: "/books/?sort=${a}&author=${b}&author=${c}" }
        expect:
          body: { matches: "(^|\\n)sort: ${a}(\\n|$)", inWords: "to have the line `sort: ${a}`", contains: "author: ${b}, ${c}" }
  - id: page-size
    title: per_page is 20, whatever was asked
    given: { asked: { int: [300, 9000] } }
    steps:
      - request: { url: "/books/?per_page=${asked}" }
        expect: { body: { matches: "(^|\\n)per_page: 20(\\n|$)", inWords: "to have the line `per_page: 20`" } }
mistakes:
  update-appends:
    check: page-size
    when: { body: { contains: "${asked}, 20" } }
    message: The visitor's value is still in the list. `update` and `appendlist` add to a key; setting it replaces what it held.
  pop-without-default:
    check: bare
    when: { exception: KeyError }
    message: "`pop` raises when its key is missing, unless it is given a default as its second argument."
