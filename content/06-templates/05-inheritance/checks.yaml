given:
  guest: name
  note: sentence
  cake:
    choice:
      - { key: seed, name: Seed cake }
      - { key: lemon, name: Lemon drizzle }
      - { key: quince, name: Quince tart }
shared:
  - &book { url: /booking/, query: { name: "${guest}", note: "${note}", cake: "${cake.key}" } }
checks:
  - id: frame
    title: The booking stands in the site's frame
    steps:
      - request: *book
        expect:
          templates: { contains: base.html }
          elements:
            title: Your table · The Copper Kettle
            header: { count: 1 }
            footer: { count: 1 }
            main h1: "A table for ${guest}"
            "main #request": "You asked: ${note}"
  - id: notice
    title: The site's notice is kept and added to, whatever the day
    given: { days: { int: [1, 6] } }
    steps:
      - wait: "${days * 86400}"
      - request: { url: /menu/ }
        capture: { usual: { element: "#notice" } }
        expect: { text: { lacks: Tables are held } }
      - request: *book
        expect: { elements: { "#notice": { count: 1, text: { startsWith: "${usual}", endsWith: Tables are held for ten minutes. } } } }
  - id: card
    title: The chosen cake has the usual card
    steps:
      - request: *book
        expect: { templates: { contains: parts/cake.html }, elements: { main .cake b: { texts: ["${cake.name}"] } } }
  - id: note
    title: The guest's note stays off the card, and the home page's card keeps its own
    steps:
      - request: *book
        expect: { elements: { .cake: { count: 1, text: { lacks: "${note}" } } } }
      - request: { url: / }
        expect: { elements: { .cake em: Baked this morning } }
mistakes:
  notice-replaced:
    check: notice
    when: { elements: { "#notice": Tables are held for ten minutes. } }
    message: Your block has replaced the site's notice. Print `block.super` inside it to keep what was there.
  cake-not-passed:
    check: card
    when: { elements: { .cake b: { texts: [""] } } }
    message: The card is blank. It looks for `cake`, and this page's context calls it `treat`. Pass it under the card's name.
  note-leaks:
    check: note
    when: { elements: { .cake em: "${note}" } }
    message: The card has picked up the page's `note`. An included template sees the whole context, unless the tag ends with `only`.
