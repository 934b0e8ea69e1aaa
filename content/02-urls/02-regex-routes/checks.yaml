given: { row: { int: [10, 99] }, low: { int: [1, 9] }, letter: { choice: [A, B, C, D, E, F, G, H] } }
checks:
  - id: main-deck
    title: A row and a letter are a seat on the main deck
    steps:
      - request: { url: "/seats/${row}${letter}/" }
        expect: { body: "Row ${row}, seat ${letter}, main deck" }
      - request: { url: "/seats/${low}K/" }
        expect: { body: "Row ${low}, seat K, main deck" }
  - title: A leading U means the upper deck
    steps:
      - request: { url: "/seats/U${row}J/" }
        expect: { body: "Row ${row}, seat J, upper deck" }
  - title: Seats that do not exist are not found
    steps:
      - each: &no-seats ["0${letter}", "0${low}${letter}", "1${row}${letter}", "${row}I", "${row}L", "${row}${lower(letter)}"]
        request: { url: "/seats/${item}/" }
        expect: { status: 404 }
      - each: *no-seats
        request: { url: "/seats/U${item}/" }
        expect: { status: 404 }
  - id: anchored
    title: Nothing may come before or after
    given: { extra: word }
    steps:
      - each: ["/seats/${row}${letter}/${extra}/", "/${extra}/seats/${row}${letter}/", "/seats/U${row}${letter}/${extra}/"]
        request: { url: "${item}" }
        expect: { status: 404 }
mistakes:
  open-end:
    check: anchored
    when: { body: { startsWith: Row } }
    message: The pattern was found inside a longer path. Pin both of its ends, with `^` and `$`.
  group-without-p:
    check: main-deck
    when: { exceptionMessage: { contains: "unknown extension ?<" } }
    message: "`(?<row>…)` is how JavaScript names a group. A route is written in Python's syntax, which has a `P`: `(?P<row>…)`."
