careless:
  steps:
    - request: { url: / }
    - submit: { form: "#new-day", follow: true }
    - submit: { fields: { party: Parkers, canoes: [2, 3] }, button: "#careless" }
      expect:
        exception: IntegrityError
        tables: { app_booking: { some: { party: Parkers } }, app_loan: { some: { canoe: 2 } } }
atomic:
  steps:
    - request: { url: / }
    - submit: { form: "#new-day", follow: true }
    - submit: { fields: { party: Parkers, canoes: [2, 3] } }
      expect:
        status: 409
        sql: { some: { sql: { startsWith: INSERT } } }
        tables: { app_booking: { list: [{ party: Scouts }] }, app_loan: { list: [{ canoe: 3 }] } }
polite:
  question: On a fresh day the Parkers ask this view for canoes 2 and 3, and get its 409. What do they have in the tables?
  steps:
    - request: { url: / }
    - submit: { form: "#new-day", follow: true }
    - submit: { fields: { party: Parkers, canoes: [2, 3] }, button: "#polite" }
      expect: { status: 409 }
  choices:
    - { label: Nothing, expect: { tables: { app_booking: { none: { party: Parkers } } } } }
    - label: A booking with no canoes
      expect: { tables: { app_booking: { some: { party: Parkers } }, app_loan: { none: { canoe: 2 } } } }
    - label: A booking, and canoe 2
      expect: { tables: { app_booking: { some: { party: Parkers } }, app_loan: { some: { canoe: 2 } } } }
