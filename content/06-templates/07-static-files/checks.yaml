given:
  tank:
    choice:
      - { slug: reef, file: clownfish.svg }
      - { slug: jellies, file: jellyfish.svg }
      - { slug: rockpool, file: starfish.svg }
checks:
  - title: The stylesheet and the logo load from /assets/
    steps:
      - request: { url: "/tanks/${tank.slug}/" }
      - load: link[rel=stylesheet]
        expect: { status: 200, contentType: text/css, url: { path: /assets/aquarium/site.css } }
      - load: header img
        expect: { status: 200, url: { path: /assets/logo.svg } }
  - id: picture
    title: Every tank shows its own resident
    steps:
      - request: { url: "/tanks/${tank.slug}/" }
      - load: img.resident
        expect: { status: 200, url: { path: "/assets/aquarium/${tank.file}" } }
      - each: [[reef, clownfish], [jellies, jellyfish], [rockpool, starfish]]
        request: { url: "/tanks/${item[0]}/" }
        expect: { elements: { img.resident: { url: { path: "/assets/aquarium/${item[1]}.svg" } } } }
  - id: waves
    title: The stylesheet still finds its waves
    steps:
      - request: { url: /assets/aquarium/site.css }
        expect:
          status: 200
          body:
            matches: 'url\(\s*["'']?(\./|\.\./aquarium/|/assets/aquarium/)?waves\.svg'
            inWords: "to contain `url(waves.svg)`, or another path to that file"
        message: The stylesheet's `url(…)` must lead to `/assets/aquarium/waves.svg`.
      - request: { url: /assets/aquarium/waves.svg }
        expect: { status: 200 }
  - title: The home page has moved too, and the old address is free
    steps:
      - request: { url: / }
      - load: img.resident
        expect: { status: 200, url: { path: /assets/aquarium/clownfish.svg } }
      - request: { url: /static/aquarium/site.css }
        expect: { status: 404 }
mistakes:
  braces-inside-tag:
    check: picture
    step: 1
    when: { elements: { img.resident: { attributes: { src: { contains: "%7B%7B" } } } } }
    message: The braces went into the address, as `%7B%7B`. Inside a tag, write a variable's name with no braces and no quotes.
  tag-in-stylesheet:
    check: waves
    when: { body: { contains: "{%" } }
    message: The tag reached the browser as you typed it. Static files are never rendered, so give the waves a relative address.
