checks:
  - id: flock
    title: Sightings of at least that many birds come as an array, ready for the map
    given: { least: { int: [3, 34] } }
    steps:
      - request: { url: "/flocks/${least}/" }
        expect:
          contentType: application/json
          jsonHas: [{ bird: Avocet, count: 34 }]
          jsonAt:
            "": { length: 1 }
            "0": { length: 4 }
            0.place: [1.62, 52.25]
            0.seen: { matches: '^2029-05-06T07:15:00(\.0+)?(Z|\+00:00)$', inWords: "to be `2029-05-06T07:15:00Z`" }
      - request: { url: /flocks/2/ }
        expect: { jsonAt: { "*.bird": [Avocet, Bittern], 1.place: [-2.78, 51.15] } }
  - title: Letters are sent as themselves
    steps:
      - request: { url: /flocks/1/ }
        expect: { body: { contains: Rüppell } }
  - title: No match is an empty array
    given: { least: { int: [35, 9000] } }
    steps:
      - request: { url: "/flocks/${least}/" }
        expect: { status: 200, json: [] }
  - title: A flock of none is refused, in JSON
    steps:
      - request: { url: /flocks/0/ }
        expect: { status: 400, contentType: application/json, jsonAt: { error: { present: true } } }
mistakes:
  no-super:
    check: flock
    when: { body: { matches: '"seen": ?null' } }
    message: The dates have become `null`. Your `default` is asked about every value that JSON lacks, so pass the ones that are not places on to the parent class.
