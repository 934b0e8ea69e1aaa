given: { plot: { int: [1, 80] }, who: name, a: word, b: word }
checks:
  - title: The crops come from the body, and from nowhere else
    steps:
      - request:
          method: POST
          url: "/plots/${plot}/harvest/?crop=weeds"
          headers: { X-Gardener: "${who}" }
          form: { crop: ["${a}", "${b}"], preview: "yes", plot: 999 }
        expect: { body: "${who} picked ${a}, ${b} on plot ${plot}" }
  - id: preview
    title: preview=yes in the query string changes the verb
    steps:
      - request: { method: POST, url: "/plots/${plot}/harvest/?preview=yes", headers: { X-Gardener: "${who}" }, form: { crop: "${a}" } }
        expect: { body: "${who} would pick ${a} on plot ${plot}" }
      - request: { method: POST, url: "/plots/${plot}/harvest/?preview=no", headers: { X-Gardener: "${who}" }, form: { crop: "${a}" } }
        expect: { body: "${who} picked ${a} on plot ${plot}" }
  - id: empty
    title: A POST with no fields is a harvest of nothing
    steps:
      - request: { method: POST, url: "/plots/${plot}/harvest/", headers: { X-Gardener: "${who}" } }
        expect: { status: { min: 200, max: 299 }, body: "${who} picked nothing on plot ${plot}" }
  - title: Other methods get 405, and a POST from nobody gets 403
    steps:
      - request: { url: "/plots/${plot}/harvest/?crop=${a}", headers: { X-Gardener: "${who}" } }
        expect: { status: 405 }
      - request: { method: PUT, url: "/plots/${plot}/harvest/", headers: { X-Gardener: "${who}" }, form: { crop: "${a}" } }
        expect: { status: 405 }
      - request: { method: POST, url: "/plots/${plot}/harvest/", form: { crop: "${a}" } }
        expect: { status: 403 }
mistakes:
  empty-post:
    check: empty
    when: { status: 405 }
    message: This was a POST, with no fields in it. Only `request.method` says what the method was.
  query-in-post:
    check: preview
    step: 1
    when: { body: { contains: " picked " } }
    message: "`preview` was in the URL, so it is in `request.GET`, even though the request was a POST."
