given: { target: word, shots: { int: [2, 5] } }
checks:
  - id: counts
    title: Photographs are numbered from 1, whoever takes them
    steps:
      - repeat: "${shots}"
        request: { url: "/reflector/${target}/" }
        expect: { body: "The reflector photographed ${target}.", headers: { X-Exposure: "${item}" } }
      - request: { url: "/reflector/${target}/" }
        visitor: second
        expect: { headers: { X-Exposure: "${shots + 1}" } }
  - id: own-count
    title: Each telescope has its own count, whatever it points at
    given: { other: word, seconds: { int: [1, 60] } }
    steps:
      - repeat: "${shots}"
        request: { url: "/reflector/${target}/" }
      - request: { url: "/refractor/${target}/${seconds}/" }
        expect: { body: "The refractor photographed ${target} for ${seconds} s.", headers: { X-Exposure: 1 } }
      - request: { url: "/reflector/${other}/" }
        expect: { headers: { X-Exposure: "${shots + 1}" } }
  - title: A refusal has no number, and uses none up
    steps:
      - request: { url: "/reflector/${target}/" }
      - request: { url: /reflector/sun/ }
        expect: { status: 400, headers: { X-Exposure: null } }
      - request: { url: "/reflector/${target}/" }
        expect: { headers: { X-Exposure: 2 } }
  - id: names
    title: The views keep their names
    steps:
      - request: { url: /routes/ }
        expect: { body: { contains: ["/reflector/vega/ reflector", "/refractor/vega/30/ refractor"] } }
mistakes:
  count-in-the-wrapper:
    check: counts
    when: { headers: { X-Exposure: 1 } }
    message: Every photograph is number 1. A variable inside the wrapper is made afresh for each request; move it out by one level.
  no-nonlocal:
    check: counts
    when: { exception: UnboundLocalError }
    message: Assigning to a name makes it local to the wrapper. Declare it `nonlocal` to reach the one in `numbered`.
  one-count-for-all:
    check: own-count
    when: { headers: { X-Exposure: "${shots + 1}" } }
    message: The telescopes share one count. A variable at the top of the file exists once; one inside `numbered` exists once for each view.
  no-wraps:
    check: names
    when: { body: { contains: "/reflector/vega/ wrapper" } }
    message: The URLconf now sees a function called `wrapper`. Give it the view's name with `wraps`.
