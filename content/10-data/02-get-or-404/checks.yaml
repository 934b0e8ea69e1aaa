given: { tool: slug }
shared:
  - &form { request: { url: /donate/ } }
checks:
  - title: One match leads to the tool's page, whatever the capitals
    steps:
      - *form
      - submit: { fields: { name: "${capitalize(tool)}", shelf: garden } }
        capture: { page: { header: Location } }
      - *form
      - submit: { fields: { name: "${tool} sharpener", shelf: garden } }
      - *form
      - submit: { fields: { name: "Spare ${tool}", shelf: garden } }
      - request: { url: "/find/?name=${upper(tool)}" }
        expect: { redirect: "${page}" }
  - id: several
    title: Several matches are listed
    given: { copies: { int: [2, 4] } }
    steps:
      - *form
      - capture: { token: { cookie: csrftoken } }
      - repeat: "${copies}"
        request: { method: POST, url: /donate/, form: { name: "${tool}", shelf: workshop, csrfmiddlewaretoken: "${token}" } }
      - request: { url: "/find/?name=${tool}" }
        expect: { status: 200, elements: { li a: { count: "${copies}", text: "${tool}" } } }
  - id: retired
    title: Retired tools do not count
    steps:
      - request: { url: "/find/?name=Ladder" }
        expect: { redirect: /tools/4/ }
        message: Of the two ladders, one is retired. That leaves one match.
      - request: { url: "/find/?name=Scythe" }
        expect: { status: 404 }
  - title: No match, or no name, is a 404
    steps:
      - each: "${['/find/?name=' + tool, '/find/?name=', '/find/']}"
        request: { url: "${item}" }
        expect: { status: 404 }
mistakes:
  still-one-row:
    check: several
    when: { exception: MultipleObjectsReturned }
    message: A lookup for one row found several. Ask for a list, and then see how long it is.
  counts-retired:
    check: retired
    when: { elements: { li a: { count: 2 } } }
    message: The retired ladder was listed, and its link leads to a 404. Leave retired tools out in the query, before you count.
