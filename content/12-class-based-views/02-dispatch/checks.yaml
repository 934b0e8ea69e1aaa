given: { bed: word }
checks:
  - title: Each method reaches its handler, with the captures
    steps:
      - request: { url: "/sprinklers/${bed}/" }
        expect: { body: "Bed ${bed} is dry." }
      - request: { method: PUT, url: "/sprinklers/${bed}/" }
        expect: { body: "Gave bed ${bed} 5 litres." }
      - request: { method: POST, url: /alarm/ }
        expect: { body: Ringing. }
  - id: fresh
    title: Every request gets a new instance
    steps:
      - request: { method: PUT, url: "/sprinklers/${bed}/" }
      - request: { method: PUT, url: "/sprinklers/${bed}/" }
        expect: { body: "Gave bed ${bed} 5 litres." }
  - title: A method with no handler gets 405 and that class's own Allow
    given: { method: { choice: [POST, DELETE, OPTIONS] } }
    steps:
      - request: { method: "${method}", url: "/sprinklers/${bed}/" }
        expect: { status: 405, headers: { Allow: { matches: "^GET, ?PUT$", inWords: "to be `GET, PUT`" } } }
        message: "`Sprinkler` allows `GET, PUT`."
      - request: { url: /alarm/ }
        expect: { status: 405, headers: { Allow: { matches: "^POST, ?DELETE$", inWords: "to be `POST, DELETE`" } } }
        message: "`Alarm` allows `POST, DELETE`, in the order of the list of names."
  - id: guarded
    title: A made-up method cannot reach the class's other code
    steps:
      - request: { method: DRAIN, url: "/sprinklers/${bed}/" }
        expect: { status: 405 }
  - title: TinyView does the work itself
    steps:
      - request: { url: "/sprinklers/${bed}/" }
        expect: { status: 200, trace: { none: { name: { endsWith: .setup } } } }
        message: The trace shows `setup`, so `View` is doing the work. Write `TinyView` without it.
mistakes:
  one-instance:
    check: fresh
    when: { body: { contains: 10 litres } }
    message: The second request found what the first left behind, so both had the same instance. Make it inside the view function.
  any-method:
    check: guarded
    when: { body: { contains: tank is now empty } }
    message: A visitor just emptied the tank by inventing a method called `DRAIN`. Look a name up only when it is in the list of HTTP methods.
