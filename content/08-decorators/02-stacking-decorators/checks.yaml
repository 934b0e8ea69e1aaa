given: { wine: word }
shared:
  - &adult { request: { url: "/age/?adult=yes" } }
checks:
  - id: ends
    title: An order of 1 to 12 bottles goes through
    given: { some: { int: [2, 11] } }
    steps:
      - each: ["${some}", 1, 12]
        request: { url: "/order/${wine}/?bottles=${item}" }
        expect: { status: 200, body: "Ordered ${item} of ${wine}" }
  - id: refused
    title: Any other order is refused
    given: { many: { int: [14, 400] }, junk: word }
    steps:
      - each: [0, 13, "${many}", "${junk}", "2.5", ""]
        request: { url: "/order/${wine}/?bottles=${item}" }
        expect: { status: 400, body: bottles must be from 1 to 12 }
      - request: { url: "/order/${wine}/" }
        expect: { status: 400, body: bottles must be from 1 to 12 }
  - title: An adult can book a tour
    given: { guests: { int: [3, 7] }, hour: { int: [11, 15] } }
    steps:
      - *adult
      - each: [["${guests}", "${hour}"], [2, 16], [8, 10]]
        request: { url: "/tour/?guests=${item[0]}&hour=${item[1]}" }
        expect: { status: 200, body: "A tour for ${item[0]} at ${item[1]}:00", headers: { X-Notice: Wear boots } }
  - id: complaints
    title: The tour complains about age, then guests, then the hour
    given: { guests: { int: [9, 40] }, hour: { int: [17, 23] } }
    steps:
      - request: { url: "/tour/?guests=${guests}&hour=${hour}" }
        expect: { status: 403 }
      - *adult
      - request: { url: "/tour/?guests=${guests}&hour=${hour}" }
        expect: { status: 400, body: guests must be from 2 to 8 }
      - request: { url: "/tour/?guests=4&hour=${hour}" }
        expect: { status: 400, body: hour must be from 10 to 16 }
  - id: notice
    title: The tour's refusals carry the notice too
    steps:
      - request: { url: "/tour/?guests=4&hour=11" }
        expect: { status: 403, headers: { X-Notice: Wear boots } }
      - *adult
      - each: ["guests=1&hour=11", "guests=4&hour=9"]
        request: { url: "/tour/?${raw(item)}" }
        expect: { status: 400, headers: { X-Notice: Wear boots } }
mistakes:
  upside-down:
    check: complaints
    when: { body: hour must be from 10 to 16 }
    message: The hour was checked too soon. A request meets the decorator that is written first, and the one nearest the view last.
  notice-inside:
    check: notice
    when: { status: { oneOf: [400, 403] }, headers: { X-Notice: null } }
    message: The refusal was made outside the layer that adds the header, so it never passed through it. Make that layer the outermost.
