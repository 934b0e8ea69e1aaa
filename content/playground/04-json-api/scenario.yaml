steps:
  - request: { url: / }
    expect: { json: { tasks: [{ id: 1, title: Water the ferns }] }, headers: { X-Api-Version: "1" } }
  - request: { method: POST, url: /, json: { title: Oil the gate } }
    expect: { status: 201, json: { id: 2, title: Oil the gate }, headers: { Location: /2/ } }
  - request: { method: POST, url: /, json: [] }
    expect: { status: 400 }
  - request: { method: POST, url: /, body: "{" }
    expect: { status: 400 }
  - request: { url: /2/ }
    expect: { json: { id: 2, title: Oil the gate } }
  - request: { method: DELETE, url: /2/ }
    expect: { status: 204 }
  - request: { url: /2/ }
    expect: { status: 404 }
