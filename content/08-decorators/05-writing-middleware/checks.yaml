given: { lane: { int: [1, 9] } }
shared:
  - &close { request: { method: POST, url: "/control/close/${lane}/" } }
checks:
  - title: Everything under a closed lane answers 503
    given: { page: word }
    steps:
      - *close
      - each: [toll, "${page}"]
        request: { url: "/lanes/${lane}/${item}/" }
        expect: { status: 503, body: "Lane ${lane} is closed", headers: { Retry-After: 600 } }
  - id: others
    title: Other lanes and pages carry on
    given: { other: { value: "${lane * 10 + 1}" }, junk: word }
    steps:
      - *close
      - each: ["${lane + 1}", "${other}"]
        request: { url: "/lanes/${item}/toll/" }
        expect: { status: 200, body: "Lane ${item}: £2.50, please" }
      - each: ["/lanes/${junk}/toll/", "/${junk}/lanes/${lane}/"]
        request: { url: "${item}" }
        expect: { status: 404 }
  - title: Lanes close and reopen one by one
    steps:
      - *close
      - request: { method: POST, url: "/control/close/${lane + 10}/" }
      - request: { method: POST, url: "/control/open/${lane}/" }
      - request: { url: "/lanes/${lane}/toll/" }
        expect: { status: 200 }
      - request: { url: "/lanes/${lane + 10}/toll/" }
        expect: { status: 503, body: "Lane ${lane + 10} is closed" }
  - id: counted
    title: A refusal has a reference, and is not counted
    given: { cars: { int: [2, 4] } }
    steps:
      - repeat: "${cars}"
        request: { url: "/lanes/${lane}/toll/" }
      - *close
      - request: { url: "/lanes/${lane}/toll/" }
        expect: { status: 503, headers: { X-Reference: { present: true } } }
      - request: { url: /traffic/ }
        expect: { body: "Vehicles so far: ${cars}" }
  - id: weight
    title: The weight limit comes first
    given: { tonnes: { int: [19, 44] } }
    steps:
      - *close
      - request: { url: "/lanes/${lane}/toll/", headers: { X-Tonnes: "${tonnes}" } }
        expect: { status: 403 }
mistakes:
  prefix-too-short:
    check: others
    when: { url: "/lanes/${other}/toll/", status: 503 }
    message: Lane ${other} closed along with lane ${lane}, because its path starts the same way. Match the slash after the number too.
  listed-last:
    check: counted
    when: { body: "Vehicles so far: ${cars + 1}" }
    message: The vehicle was counted before your layer turned it back. List yours above `count_traffic`.
  listed-too-high:
    check: weight
    when: { status: 503 }
    message: Your layer answered before `WeightLimit` saw the request. List yours below it.
