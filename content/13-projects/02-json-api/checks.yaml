given:
  animal:
    choice:
      - { id: 1, chip: 826-1041, name: Marmalade, species: cat, age: 4 }
      - { id: 2, chip: 826-2277, name: Biscuit, species: dog, age: 9 }
      - { id: 3, chip: 826-3590, name: Clover, species: rabbit, age: 1 }
      - { id: 4, chip: 826-4812, name: Admiral, species: cat, age: 12 }
  url: { value: "/api/animals/${animal.id}/" }
  unknown: { int: [200, 900] }
  key: { choice: [desk-7f3a, vet-c41d] }
  chip: token
  name: unicode
  species: { choice: [cat, dog, rabbit] }
  age: { int: [13, 30] }
shared:
  - &key { Authorization: "Bearer ${key}" }
  - &as-json { Authorization: "Bearer ${key}", Content-Type: application/json }
  - &new { chip: "${chip}", name: "${name}", species: "${species}", age: "${age}" }
  - &error { error: { present: true } }
  - &untouched { app_animal: { count: 5, some: { id: "${animal.id}", chip: "${animal.chip}", name: "${animal.name}", age: "${animal.age}" } } }
checks:
  - stage: Reading
    title: The list holds every animal, in order of id
    steps:
      - request: { url: /api/animals/ }
        expect:
          status: 200
          contentType: application/json
          jsonAt: { animals.*.id: [1, 2, 3, 4, 5], "animals.${animal.id - 1}": { is: "${animal}" } }
  - stage: Reading
    title: "`species` narrows the list, even to nothing"
    given:
      junk: word
      kind: { choice: [{ name: cat, ids: [1, 4] }, { name: dog, ids: [2, 5] }, { name: rabbit, ids: [3] }] }
    steps:
      - request: { url: "/api/animals/?species=${kind.name}" }
        expect: { jsonAt: { animals.*.id: "${kind.ids}" } }
      - request: { url: "/api/animals/?species=${junk}" }
        expect: { status: 200, json: { animals: [] } }
  - stage: Reading
    id: one
    title: One animal can be read, and an unknown one is a 404 in JSON
    steps:
      - request: { url: "${url}" }
        expect: { status: 200, json: "${animal}" }
      - request: { url: "/api/animals/${unknown}/" }
        expect: { status: 404, contentType: application/json, jsonAt: *error }

  - stage: Creating
    id: create
    title: A new animal is a 201, and `Location` leads to it
    steps:
      - request: { method: POST, url: /api/animals/, headers: *key, json: *new }
        expect: { status: 201, json: &created { id: 6, chip: "${chip}", name: "${name}", species: "${species}", age: "${age}" } }
      - capture: { location: { header: Location } }
      - request: { url: "${location}" }
        expect: { status: 200, url: /api/animals/6/, json: *created }
  - stage: Creating
    title: A body of another type is a 415, and one that is no JSON object a 400
    steps:
      - request: { method: POST, url: /api/animals/, headers: *key, form: *new }
        expect: { status: 415, jsonAt: *error }
      - each: "${['{chip:', '', '[1]', 'null']}"
        request: { method: POST, url: /api/animals/, headers: *as-json, body: "${item}" }
        expect: { status: 400, jsonAt: *error, tables: *untouched }
      - request: { method: POST, url: /api/animals/, headers: { <<: *key, Content-Type: application/json; charset=utf-8 }, json: *new }
        expect: { status: 201 }
        message: A `charset` after the type does not make it another type.
  - stage: Creating
    title: Wrong fields are a 400 that names them
    given: { junk: word }
    steps:
      - request: { method: POST, url: /api/animals/, headers: *key, json: { chip: "${chip}", species: "${junk}", age: 0 } }
        expect:
          status: 400
          jsonAt: { error: { present: true }, fields.name.0: { present: true }, fields.species.0: { present: true }, fields.chip: null, fields.age: null }
          tables: *untouched
  - stage: Creating
    id: clash
    title: A chip that is taken is a 409
    steps:
      - request: { method: POST, url: /api/animals/, headers: *key, json: { chip: "${animal.chip}", name: "${name}", species: cat, age: 1 } }
        expect: { status: 409, jsonAt: *error, tables: *untouched }

  - stage: Changing
    id: put
    title: PUT replaces an animal, and can be repeated
    steps:
      - repeat: 2
        request: { method: PUT, url: "${url}", headers: *key, json: *new }
        expect:
          status: 200
          json: &replaced { id: "${animal.id}", chip: "${chip}", name: "${name}", species: "${species}", age: "${age}" }
          tables: { app_animal: { count: 5, some: *replaced } }
  - stage: Changing
    id: patch
    title: PATCH changes only the fields that it names, and never the id
    steps:
      - request: { method: PATCH, url: "${url}", headers: *key, json: { id: "${unknown}", age: 0 } }
        expect:
          status: 200
          json: &patched { id: "${animal.id}", chip: "${animal.chip}", name: "${animal.name}", species: "${animal.species}", age: 0 }
          tables: { app_animal: { count: 5, some: *patched } }
  - stage: Changing
    title: A change is refused for the same faults as a new animal
    steps:
      - request: { method: PUT, url: "${url}", headers: *key, json: { name: "${name}" } }
        expect: { status: 400, jsonAt: { fields.age.0: { present: true } }, tables: *untouched }
      - request: { method: PATCH, url: "${url}", headers: *key, json: { name: "${name}", age: "${-age}" } }
        expect: { status: 400, jsonAt: { fields.age.0: { present: true } }, tables: *untouched }
      - request: { method: PATCH, url: "${url}", headers: *key, json: { chip: 826-5306 } }
        expect: { status: 409, tables: *untouched }
      - each: "${['PUT', 'PATCH']}"
        request: { method: "${item}", url: "${url}", headers: *key, form: *new }
        expect: { status: 415 }
      - each: "${['PUT', 'PATCH']}"
        request: { method: "${item}", url: "/api/animals/${unknown}/", headers: *key, json: *new }
        expect: { status: 404, jsonAt: *error, tables: *untouched }

  - stage: Deleting
    id: delete
    title: DELETE is a 204 with no body, and then a 404
    steps:
      - request: { method: DELETE, url: "${url}", headers: *key }
        expect: { status: 204, size: 0, tables: { app_animal: { count: 4, none: { id: "${animal.id}" } } } }
      - request: { method: DELETE, url: "${url}", headers: *key }
        expect: { status: 404, jsonAt: *error }
  - stage: Deleting
    id: method
    title: A method that does not fit is a 405 in JSON, with `Allow`
    steps:
      - request: { method: DELETE, url: /api/animals/, headers: *key }
        expect: { status: 405, jsonAt: *error, headers: { Allow: { contains: [GET, POST], lacks: DELETE } }, tables: *untouched }
      - request: { method: POST, url: "${url}", headers: *key, json: *new }
        expect: { status: 405, jsonAt: *error, headers: { Allow: { contains: [GET, PUT, PATCH, DELETE], lacks: POST } } }

  - stage: Keys
    id: no-key
    title: A change with no key, or an unknown one, is a 401
    given: { guess: token }
    steps:
      - request: { method: POST, url: /api/animals/, json: *new }
        expect: &who { status: 401, headers: { WWW-Authenticate: { startsWith: Bearer } }, jsonAt: *error, tables: *untouched }
      - each: "${['PUT', 'PATCH', 'DELETE']}"
        request: { method: "${item}", url: "${url}", json: *new }
        expect: *who
      - each: "${['Bearer ' + guess, 'Bearer', 'Basic ' + key]}"
        request: { method: DELETE, url: "${url}", headers: { Authorization: "${item}" } }
        expect: *who
  - stage: Keys
    title: A key that may not write gets a 403, and can still read
    steps:
      - request: { method: POST, url: /api/animals/, headers: &old { Authorization: Bearer old-90be }, json: *new }
        expect: &forbidden { status: 403, jsonAt: *error, tables: *untouched }
      - request: { method: DELETE, url: "${url}", headers: *old }
        expect: *forbidden
      - expect: { sql: { some: { sql: { contains: app_key } } } }
        message: Keys come and go, so look each one up in the `Key` table.
      - request: { url: "${url}", headers: *old }
        expect: { status: 200 }

  - stage: Two editors
    id: tag
    title: The `ETag` stays the same until the animal changes
    steps:
      - &read
        request: { url: "${url}" }
        expect: { headers: { ETag: { matches: '^"[^" ]+"$', inWords: 'to be a tag in double quotes, such as `"a1b2"`' } } }
      - &keep-tag { capture: { tag: { header: ETag } } }
      - request: { url: "${url}" }
        expect: { headers: { ETag: "${tag}" } }
      - request: { method: PATCH, url: "${url}", headers: *key, json: { name: "${name}" } }
      - request: { url: "${url}" }
        expect: { headers: { ETag: { present: true, not: "${tag}" } } }
      - *keep-tag
      - request: { method: PATCH, url: "${url}", headers: *key, json: { chip: "${chip}" } }
      - &changed { request: { url: "${url}" }, expect: { headers: { ETag: { present: true, not: "${tag}" } } } }
      - *keep-tag
      - request: { method: PATCH, url: "${url}", headers: *key, json: { species: "${animal.species == 'cat' ? 'dog' : 'cat'}" } }
      - *changed
  - stage: Two editors
    title: Of two who read the same record, only the first may change it
    steps:
      - *read
      - *keep-tag
      - request: { method: PATCH, url: "${url}", headers: &if-unchanged { Authorization: "Bearer ${key}", If-Match: "${tag}" }, json: { age: "${age}" } }
        expect: { status: 200 }
      - each: "${['PUT', 'PATCH', 'DELETE']}"
        visitor: second
        request: { method: "${item}", url: "${url}", headers: *if-unchanged, json: *new }
        expect: { status: 412, jsonAt: *error, tables: { app_animal: { some: { name: "${animal.name}", age: "${age}" } } } }
      - *read
      - *keep-tag
      - request: { method: DELETE, url: "${url}", headers: *if-unchanged }
        expect: { status: 204 }
mistakes:
  html-404:
    check: one
    when: { status: 404, contentType: text/html }
    message: "`Http404` gives a page for people, and this client will try to parse it as JSON. Use a `Refusal`."
  csrf-in-the-way:
    check: create
    when: { status: 403, turnedBackBy: CsrfViewMiddleware }
    message: The CSRF middleware answered before your view ran. The exemption counts only on `dispatch`, or around the whole view in the URLconf.
  chip-left-to-the-database:
    check: clash
    when: { exception: IntegrityError }
    message: The database refused the chip, and nothing caught that. A 500 says that the fault is yours. Look for the chip first, or catch the `IntegrityError`.
  clashes-with-itself:
    check: put
    when: { status: 409 }
    message: The only animal with that chip is the one being changed. Leave it out when you look for a clash.
  patch-as-put:
    check: patch
    when: { status: 400, jsonAt: { fields.name: { present: true } } }
    message: A PATCH leaves out what stays the same, so the form misses those fields. Lay the body over the animal's present values, and validate the result.
  delete-says-200:
    check: delete
    step: 1
    when: { status: 200, size: 0 }
    message: An empty response is still a 200, and a client will try to parse its body. Give it the status 204, which says that there is none.
  allow-lost:
    check: method
    when: { status: 405, headers: { Allow: null } }
    message: Your 405 replaced Django's, and lost its `Allow` header. HTTP requires one, so that the client learns what it may do.
  only-post-guarded:
    check: no-key
    step: 2
    when: { status: { oneOf: [200, 204] } }
    message: POST needs a key, but another method changed an animal without one. Name the methods that are open, and guard all the rest.
  tag-never-changes:
    check: tag
    step: 5
    when: { headers: { ETag: "${tag}" } }
    message: The name changed and the `ETag` did not, so a stale copy would pass for a fresh one. Make the tag from all the fields.
