missing:
  steps:
    - request: { url: /careless/999/ }
      expect: { status: 500, exception: DoesNotExist }
drills:
  question: The library owns two tools called Drill. What does `/find/?name=Drill` do?
  steps:
    - request: { url: "/find/?name=Drill" }
  choices:
    - { label: It leads to the first drill, expect: { status: 302 } }
    - { label: It answers 404, expect: { status: 404 } }
    - { label: It crashes, expect: { status: 500, exception: MultipleObjectsReturned } }
donate:
  steps:
    - request: { url: /donate/ }
    - submit: { fields: { name: Wheelbarrow, shelf: garden }, follow: true }
      expect: { chain: [302, 200], elements: { h2: Wheelbarrow } }
