checks:
  - id: year
    title: Digits are a year
    given: { year: { int: [1950, 2025] } }
    steps:
      - request: { url: "/playlists/${year}/" }
        expect: { body: "Playlists of ${year}, ${2030 - year} years before 2030" }
  - title: A slug is a mood, except shuffle
    given: { mood: slug }
    steps:
      - request: { url: "/playlists/${mood}/" }
        expect: { body: "Playlists that feel ${mood}" }
      - request: { url: /playlists/shuffle/ }
        expect: { body: A playlist at random }
  - id: file
    title: A file may lie in folders, and comes without its ending
    given: { folder: word, file: word }
    steps:
      - request: { url: "/playlists/${folder}/live/${file}.m3u" }
        expect: { body: "The file at ${folder}/live/${file}" }
      - request: { url: "/playlists/${file}.m3u" }
        expect: { body: "The file at ${file}" }
  - title: Anything else is not found
    given: { a: word, b: word }
    steps:
      - request: { url: "/playlists/${a}%20${b}/" }
        expect: { status: 404 }
      - request: { url: "/playlists/${a}/${b}.mp3" }
        expect: { status: 404 }
mistakes:
  slug-first:
    check: year
    when: { body: { startsWith: Playlists that feel } }
    message: Digits make a perfectly good slug, so the mood route took the year. Put the narrower route first.
  str-for-file:
    check: file
    when: { status: 404 }
    message: No route took this path. Only the `path` converter matches across slashes, and the route should end in `.m3u` with no slash after it.
