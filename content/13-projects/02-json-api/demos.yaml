first-post:
  question: The vet's program posts JSON to `/api/animals/`. The class has no `post` method yet. Which status does it get?
  steps:
    - request:
        method: POST
        url: /api/animals/
        mode: fetch
        headers: { Authorization: Bearer vet-c41d, Origin: null, Referer: null }
        json: { chip: 826-7125, name: Nutmeg, species: rabbit, age: 2 }
  choices:
    - { label: 403 Forbidden, expect: { status: 403 } }
    - { label: 404 Not Found, expect: { status: 404 } }
    - { label: 405 Method Not Allowed, expect: { status: 405 } }
