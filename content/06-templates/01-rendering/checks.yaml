given:
  until: word
  light:
    choice:
      - { slug: skerry, name: Skerry Rock, contact: Ewan Tulloch on 01632 960102 }
      - { slug: gannet, name: Gannet Head, contact: Priya Nair on 01632 960214 }
      - { slug: longsand, name: Long Sand, contact: Tom Okafor on 01632 960377 }
checks:
  - id: page
    title: The page names the light and the day, with status 503
    steps:
      - request: { url: "/lights/${light.slug}/closed/?until=${until}" }
        expect: { status: 503, elements: { h1: "${light.name} is closed until ${until}" } }
  - id: keeper
    title: Each light gives its own relief keeper
    steps:
      - request: { url: "/lights/${light.slug}/closed/?until=${until}" }
        expect: { status: 503, elements: { "#contact": "Ring ${light.contact}" } }
      - request: { url: /lights/gannet/closed/ }
        expect: { status: 503, elements: { "#contact": Ring Priya Nair on 01632 960214 } }
      - request: { url: /lights/longsand/closed/ }
        expect: { status: 503, elements: { "#contact": Ring Tom Okafor on 01632 960377 } }
  - title: With no day, it is closed until further notice
    steps:
      - request: { url: "/lights/${light.slug}/closed/" }
        expect: { status: 503, elements: { h1: "${light.name} is closed until further notice" } }
  - id: app
    title: The app gets the whole page inside JSON
    steps:
      - request: { url: "/lights/${light.slug}/closed/?until=${until}&format=json" }
        expect:
          status: 200
          contentType: application/json
          jsonAt: { html: { contains: ["<h1", "${light.name}", "${until}", VHF channel 16] } }
mistakes:
  status-in-context:
    check: page
    when: { status: 200, elements: { h1: "${light.name} is closed until ${until}" } }
    message: The page is right, but its status is 200. Give `status` to `render` after the context. Inside the context it is only one more variable.
  request-left-out:
    check: app
    when: { jsonAt: { html: { contains: "Call the coastguard on .", lacks: VHF } } }
    message: The footer has a hole in it. Context processors run only when the template is rendered with the request.
