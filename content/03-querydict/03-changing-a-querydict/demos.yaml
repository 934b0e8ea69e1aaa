update:
  question: "`/cheapest/?sort=title` calls `update` with a `sort` of `price`. What does `sort` hold afterwards?"
  steps:
    - request: { url: "/cheapest/?sort=title" }
  choices:
    - label: "`price`"
      expect: { body: "sort: price" }
    - label: "`title`"
      expect: { body: "sort: title" }
    - label: "`title` and `price`"
      expect: { body: "sort: title, price" }
