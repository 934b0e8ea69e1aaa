given:
  words: { list: word, count: 7 }
  title: { value: "${title(join(words, ' '))}" }
checks:
  - id: heading
    title: A long title is cut to 20 characters, and one of exactly 20 is left alone
    given: { long: { value: "${join(words, '-')}" } }
    steps:
      - request: { url: /notice/, query: { title: "${long}" } }
        expect: { elements: { h1: "${slice(long, 0, 19)}…" } }
      - request: { url: /notice/, query: { title: "${slice(long, 0, 20)}" } }
        expect: { elements: { h1: "${slice(long, 0, 20)}" } }
  - title: The date is written out
    given:
      year: { int: [2030, 2040] }
      day: { int: [1, 9] }
      month: { choice: [{ number: "02", name: February }, { number: "09", name: September }, { number: "11", name: November }] }
    steps:
      - request: { url: "/notice/?on=${year}-${month.number}-0${day}" }
        expect: { elements: { "#when": "${day} ${month.name} ${year}" } }
  - id: singers
    title: Three singers are named, and everyone has a chair
    given: { singers: { list: name, count: [4, 7] } }
    steps:
      - request: { url: /notice/, query: { singer: "${singers}" } }
        expect: { elements: { "#front-row": "${join(slice(singers, 0, 3))}", "#chairs": "${len(singers) + 2}" } }
  - title: With no singers, it says so and still sets two chairs
    steps:
      - request: { url: /notice/, query: { title: "${title}" } }
        expect: { elements: { "#front-row": Nobody yet, "#chairs": "2" } }
  - id: tag
    title: The tag has twelve characters after its sign
    steps:
      - request: { url: /notice/, query: { title: "A ${title}" } }
        expect: { elements: { "#tag": "#a${slice(join(words, ''), 0, 11)}" } }
mistakes:
  ellipsis-not-counted:
    check: heading
    when: { elements: { h1: "${slice(long, 0, 18)}…" } }
    message: That is one character short. The number that `truncatechars` takes includes the `…`.
  joined-before-slicing:
    check: singers
    when: { elements: { "#front-row": "${slice(join(singers), 0, 3)}" } }
    message: Those are the first three letters. After `join` the list has become a text, so `slice` must come before it.
  sliced-before-cutting:
    check: tag
    when: { elements: { "#tag": "#${replace(slice('a ' + join(words, ' '), 0, 12), ' ', '')}" } }
    message: The tag is too short, because spaces were counted among the twelve and then removed. Filters apply from left to right.
