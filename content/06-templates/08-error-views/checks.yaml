given: { number: { int: [100, 999] }, stray: slug, job: { choice: [41, 42] } }
checks:
  - id: api-404
    title: The app gets a 404 in JSON, for a missing job or an unknown address
    steps:
      - request: { url: "/api/jobs/${number}/" }
        expect: { status: 404, json: { error: not found, path: "/api/jobs/${number}/" } }
      - request: { url: "/api/${stray}/?from=app" }
        expect: { status: 404, json: { error: not found, path: "/api/${stray}/" } }
  - id: api-500
    title: The app gets a 500 in JSON, with no details
    steps:
      - request: { url: "/api/jobs/${job}/estimate/" }
        expect: { status: 500, json: { error: server error } }
  - id: page-404
    title: Customers keep their 404 page, with its path and its reason
    steps:
      - request: { url: "/jobs/${number}/" }
        expect: { status: 404, elements: { code: "/jobs/${number}/", "#reason": "There is no job ${number}." } }
      - request: { url: "/apiary/${stray}/api/" }
        expect: { status: 404, contentType: text/html, elements: { code: "/apiary/${stray}/api/", "#reason": null } }
  - title: Customers keep their 500 page, and what worked still works
    steps:
      - request: { url: "/jobs/${job}/estimate/" }
        expect: { status: 500, elements: { h1: Our chain has come off } }
      - expect: { status: 500, text: { lacks: "01632" } }
        message: The 500 page now runs the context processors, so it will fail whenever one of them does. Render it without the request, as Django's own view does.
      - request: { url: "/api/jobs/${job}/" }
        expect: { status: 200, jsonHas: { number: "${job}" } }
mistakes:
  status-left-out:
    check: api-404
    when: { status: 200, jsonHas: { error: not found } }
    message: The body says "not found" and the status says 200, so the app will take it for a job. An error view sets its own status.
  context-lost:
    check: page-404
    when: { elements: { code: { texts: [""] } } }
    message: The page has lost its path. It was Django's own 404 view that put `request_path` and `exception` in the context, so hand the request on to that view.
