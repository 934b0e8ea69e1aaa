flattened:
  question: This view is asked for `?skill=sql&skill=go`. Which skills are in the link that it makes?
  steps:
    - request: { url: "/flattened/?skill=sql&skill=go" }
  choices:
    - label: Both
      expect: { body: { contains: [sql, go] } }
    - label: Only `sql`
      expect: { body: "/jobs/?skill=sql" }
    - label: Only `go`
      expect: { body: "/jobs/?skill=go" }
