given: { names: { list: name, count: 5 } }
checks:
  - id: places
    title: Each run has a row, numbered from 1
    given: { field: { list: name, count: [3, 6] } }
    steps:
      - request: { url: /race/, query: { run: "${map(field, item + ':45')}" } }
        expect:
          elements:
            td.place: { texts: "${range(1, len(field))}" }
            td.skier: { texts: "${field}" }
            tbody tr: { count: "${len(field)}" }
          text: { lacks: Nobody has raced yet }
  - id: badges
    title: Badges go by time, and 40 and 50 seconds just earn the better one
    given: { fast: { int: [25, 39] }, middling: { int: [41, 49] }, slow: { int: [51, 120] } }
    steps:
      - request:
          url: /race/
          query: { run: ["${names[0]}:${fast}", "${names[1]}:40", "${names[2]}:${middling}", "${names[3]}:50", "${names[4]}:${slow}"] }
        expect: { elements: { td.badge: { texts: [Gold, Gold, Silver, Silver, Bronze] } } }
  - id: fall
    title: A skier who fell has a place but no badge
    steps:
      - request: { url: /race/, query: { run: ["${names[0]}:fell", "${names[1]}:44"] } }
        expect: { elements: { td.badge: { texts: [Silver, Try again] }, td.place: { texts: [1, 2] } } }
  - id: link
    title: A name leads to that pupil's page, however odd it is
    steps:
      - request: { url: /race/, query: { run: "${names[0]} #2:45" } }
      - click: td.skier a
        expect: { status: 200, elements: { h1: "${names[0]} #2" } }
  - title: With no runs, the table says so
    steps:
      - request: { url: /race/ }
        expect: { elements: { tbody td: { texts: [Nobody has raced yet] } } }
mistakes:
  fall-gets-bronze:
    check: fall
    when: { elements: { td.badge: { texts: [Silver, Bronze] } } }
    message: The skier who fell has won Bronze. A comparison with `None` is simply false, so that run reached your `else`.
  link-by-hand:
    check: link
    step: 1
    when: { elements: { td.skier a: { attributes: { href: { contains: "#" } } } } }
    message: "The `#` went into the link as it was, and the browser took the rest for a fragment. The `url` tag encodes its arguments."
