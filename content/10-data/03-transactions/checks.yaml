given: { party: name, low: { int: [1, 2] }, had: { int: [4, 5] }, high: { int: [6, 8] } }
shared:
  - &jetty { request: { url: / } }
  - &book
    submit: { fields: { party: "${party}", canoes: ["${had}"] } }
    capture: { id: { table: app_booking, column: id, where: { party: "${party}" } } }
  - &form { request: { url: "/bookings/${id}/" } }
  - &scouts { canoe: 3, booking_id: 1 }
checks:
  - title: A party swaps its canoe for two free ones
    steps:
      - *jetty
      - *book
      - *form
      - submit: { fields: { canoes: ["${low}", "${high}"] } }
        expect:
          redirect: /
          tables:
            app_loan:
              count: 3
              some: [*scouts, { canoe: "${low}", booking_id: "${id}" }, { canoe: "${high}", booking_id: "${id}" }]
  - id: keeps
    title: A party keeps its canoe and adds another
    steps:
      - *jetty
      - *book
      - *form
      - submit: { fields: { canoes: ["${had}", "${high}"] } }
        expect:
          redirect: /
          tables:
            app_loan:
              count: 3
              some: [*scouts, { canoe: "${had}", booking_id: "${id}" }, { canoe: "${high}", booking_id: "${id}" }]
  - id: refused
    title: Asking for the scouts' canoe changes nothing at all
    steps:
      - *jetty
      - *book
      - *form
      - submit: { fields: { canoes: ["${low}", 3, "${high}"] } }
        expect:
          status: 409
          tables: { app_loan: { count: 2, some: [*scouts, { canoe: "${had}", booking_id: "${id}" }] } }
  - id: half-way
    title: A request that names one canoe twice is not left half done
    steps:
      - *jetty
      - *book
      - { <<: *form, capture: { token: { cookie: csrftoken } } }
      - request:
          method: POST
          url: "/bookings/${id}/"
          form: { csrfmiddlewaretoken: "${token}", canoes: ["${low}", "${low}", "${high}"] }
        message: You may accept this request or refuse it, but the party must end up with all its new canoes or just its old one.
        expect:
          anyOf:
            - redirect: null
              tables: &as-before { app_loan: { count: 2, some: [*scouts, { canoe: "${had}", booking_id: "${id}" }] } }
            - { exception: IntegrityError, tables: *as-before }
            - redirect: /
              tables:
                app_loan:
                  count: 3
                  some: [*scouts, { canoe: "${low}", booking_id: "${id}" }, { canoe: "${high}", booking_id: "${id}" }]
mistakes:
  only-looks-first:
    check: half-way
    when: { tables: { app_loan: { none: { canoe: "${had}" } } } }
    message: A write failed, and those before it stayed. Looking first catches only the faults that you thought of. Put all the writes in one atomic block.
  delete-outside:
    check: refused
    when: { status: 409, tables: { app_loan: { none: { canoe: "${had}" } } } }
    message: The change was refused, but the party lost the canoe that it had. The `delete` must be inside the atomic block, and an exception must leave that block.
  clashes-with-itself:
    check: keeps
    when: { status: 409 }
    message: The party was refused its own canoe. Hand the old ones back before you lend the new ones.
