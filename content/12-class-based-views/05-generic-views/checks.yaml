given: { gift: word, nowhere: slug }
checks:
  - title: A plant in quarantine has no page, and the others keep theirs
    given: { shown: { int: [1, 8] } }
    steps:
      - request: { url: /donate/ }
      - submit: { fields: { name: "${gift}" } }
        capture: { id: { table: app_plant, column: id, where: { name: "${gift}" } } }
      - each: [9, "${id}"]
        request: { url: "/plants/${item}/" }
        expect: { status: 404 }
      - request: { url: "/plants/${shown}/" }
        expect: { status: 200, elements: { "#neighbours": { count: 1 } } }
  - id: listed
    title: A bed lists what it has on show, under its own name
    given:
      bed:
        choice:
          - { slug: rockery, name: Alpine Rockery, plants: [Edelweiss, Gentian] }
          - { slug: glasshouse, name: Tropical Glasshouse, plants: [Bird of paradise] }
    steps:
      - request: { url: "/beds/${bed.slug}/" }
        expect: { status: 200, elements: { li: { texts: "${bed.plants}" }, h1: "${bed.name}" } }
  - title: A large bed comes four to a page, by name
    steps:
      - request: { url: /beds/arboretum/ }
        expect: { elements: { li: { texts: [Dawn redwood, Ginkgo, Handkerchief tree, Monkey puzzle] } } }
      - request: { url: /beds/arboretum/?page=2 }
        expect: { elements: { li: { texts: [Tulip tree] }, h1: Arboretum } }
  - id: empty
    title: An empty bed is a page, and a missing one is not
    steps:
      - request: { url: /donate/ }
      - submit: { fields: { name: "${gift}" } }
      - request: { url: /beds/nursery/ }
        expect: { status: 200, elements: { li: null, h1: Nursery } }
      - request: { url: "/beds/${nowhere}/" }
        expect: { status: 404 }
mistakes:
  context-replaced:
    check: listed
    when: { status: 200, elements: { h1: "${bed.name}", li: null } }
    message: The heading arrived, but the plants did not. They are in the context that `super` builds, so add to that one.
  orchid-on-show:
    check: listed
    when: { elements: { li: { text: { oneOf: [Ghost orchid, Saxifrage] } } } }
    message: That list includes a plant in quarantine. This view chooses its own rows, so it must leave them out too.
