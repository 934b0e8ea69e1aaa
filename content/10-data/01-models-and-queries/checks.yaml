given: { young: word, middling: word, old: word, maker: name, months: { int: [40, 60] }, wheels: { int: [2, 9] } }
shared:
  - &form { request: { url: /add/ } }
  - &young
    submit: { fields: { name: "${young}", maker: "${maker}", months: "${months}", wheels: "${wheels}" }, follow: true }
    capture: { id: { table: app_cheese, column: id, where: { name: "${young}" } } }
checks:
  - id: ready
    title: Cheeses of at least that age are listed, oldest first
    steps:
      - *form
      - *young
      - *form
      - submit: { fields: { name: "${old}", maker: Saltmarsh Dairy, months: "${months + wheels}", wheels: 1 } }
      - *form
      - submit: { fields: { name: "${middling}", maker: Fell Foot Farm, months: "${months + 1}", wheels: 10 } }
      - request: { url: "/ready/?months=${months}" }
        expect:
          json:
            cheeses:
              - { name: "${old}", maker: Saltmarsh Dairy }
              - { name: "${middling}", maker: Fell Foot Farm }
              - { name: "${young}", maker: "${maker}" }
  - title: When none is old enough, the list is empty
    steps:
      - request: { url: "/ready/?months=${months}" }
        expect: { json: { cheeses: [] } }
  - id: one-query
    title: The whole list takes one query
    steps:
      - request: { url: "/ready/?months=0" }
        expect: { jsonAt: { cheeses: { length: 4 } }, sql: { count: 1 } }
  - id: sold
    title: A sale takes one wheel off that cheese, and no other
    steps:
      - *form
      - *young
      - submit: { form: "#sell-${id}" }
        expect:
          redirect: /
          tables:
            app_cheese: { some: [{ name: "${young}", wheels: "${wheels - 1}" }, { name: Fellside Blue, wheels: 4 }] }
  - title: Selling the last wheel removes the cheese, and keeps its maker
    steps:
      - *form
      - *young
      - repeat: "${wheels}"
        submit: { form: "#sell-${id}", follow: true }
      - expect:
          tables: { app_cheese: { count: 4, none: { name: "${young}" } }, app_maker: { some: { name: "${maker}" } } }
mistakes:
  query-per-maker:
    check: one-query
    when: { sql: { count: 5 } }
    message:
      python: Each `cheese.maker` ran a query of its own. `select_related("maker")` fetches them with the cheeses.
      typescript: Each `cheese.maker` ran a query of its own. `selectRelated("maker")` fetches them with the cheeses.
  never-saved:
    check: sold
    when: { redirect: /, sql: { none: { sql: { startsWith: UPDATE } } } }
    message: No `UPDATE` ran. Changing a row's field changes only your copy, until you call `save()`.
