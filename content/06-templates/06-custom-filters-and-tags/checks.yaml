checks:
  - id: distances
    title: Short distances are in centimetres, and long ones in metres
    given: { short: { int: [1, 99] }, metres: { int: [1, 3] }, tenths: { int: [1, 9] }, odd: { int: [1, 9] } }
    steps:
      - request: { url: "/label/?spacing=${short}&height=${metres}${tenths}${odd}" }
        expect: { elements: { "#spacing": "${short} cm", "#height": "${metres}.${tenths}${odd} m" } }
  - title: Metres have no needless zeros
    given: { metres: { int: [1, 3] }, tenths: { int: [1, 9] } }
    steps:
      - request: { url: "/label/?spacing=100&height=${metres}${tenths}0" }
        expect: { elements: { "#spacing": 1 m, "#height": "${metres}.${tenths} m" } }
      - request: { url: "/label/?spacing=${metres}0${tenths}&height=${metres}000" }
        expect: { elements: { "#spacing": "${metres}.0${tenths} m", "#height": "${metres}0 m" } }
  - id: missing
    title: A missing distance is not known, but zero is a distance
    steps:
      - request: { url: "/label/?spacing=0" }
        expect: { elements: { "#spacing": 0 cm, "#height": not known } }
  - id: ratings
    title: A rating is out of five, unless the template says otherwise
    given: { ease: { int: [1, 4] }, flavour: { int: [6, 9] } }
    steps:
      - request: { url: "/label/?spacing=5&height=5&ease=${ease}&flavour=${flavour}" }
        expect:
          templates: { contains: parts/rating.html }
          elements:
            "#ease .rating": { text: "${repeat('★', ease)}${repeat('☆', 5 - ease)}", attributes: { aria-label: "${ease} out of 5" } }
            "#flavour .rating": { text: "${repeat('★', flavour)}${repeat('☆', 10 - flavour)}", attributes: { aria-label: "${flavour} out of 10" } }
  - title: No marks and full marks are both drawn
    steps:
      - request: { url: "/label/?spacing=5&height=5&ease=0&flavour=10" }
        expect: { elements: { "#ease .rating": ☆☆☆☆☆, "#flavour .rating": ★★★★★★★★★★ } }
      - request: { url: "/label/?spacing=5&height=5&ease=5&flavour=0" }
        expect: { elements: { "#ease .rating": ★★★★★, "#flavour .rating": ☆☆☆☆☆☆☆☆☆☆ } }
mistakes:
  zero-is-missing:
    check: missing
    when: { elements: { "#spacing": not known } }
    message: Zero is false, so it was taken for a missing value. Ask whether the value is a number.
  score-not-returned:
    check: ratings
    when: { elements: { "#ease .rating": { attributes: { aria-label: { startsWith: " out of" } } } } }
    message: The label has no score in it. The tag's template sees only what your function returns, and not the function's arguments.
