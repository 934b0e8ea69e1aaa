given:
  titles:
    choice:
      - [Bleak House, Cranford, Dracula, Emma, Frankenstein, Hard Times, Kidnapped, Middlemarch, North and South, Persuasion, Silas Marner, The Invisible Man, The Last Man, The Mill on the Floss, The Moonstone, The Secret Garden, The Time Machine, The Warden, The Woman in White, Treasure Island]
  book:
    choice:
        - { id: 6, title: Bleak House, author: Charles Dickens, year: 1853, publisher: Alder Press }
        - { id: 10, title: Cranford, author: Elizabeth Gaskell, year: 1853, publisher: Quayside Editions }
        - { id: 4, title: Dracula, author: Bram Stoker, year: 1897, publisher: Lantern House }
        - { id: 2, title: Emma, author: Jane Austen, year: 1815, publisher: Alder Press }
        - { id: 12, title: Frankenstein, author: Mary Shelley, year: 1818, publisher: Lantern House }
  unknown: { int: [200, 900] }
  title: awkward
  author: name
  year: { int: [1900, 2020] }
  publisher: { int: [1, 4] }
shared:
  - &login-page { request: { url: /login/ } }
  - &as-marian { submit: { fields: { username: marian, password: quiet-please } }, expect: { status: 302 }, message: "Marian must be able to log in (stage 4)." }
  - &as-tom { submit: { fields: { username: tom, password: large-print } }, expect: { status: 302 }, message: "Tom must be able to log in (stage 4)." }
  - &stranger { request: { url: /login/ }, capture: { token: { cookie: csrftoken } } }
  - &typed { title: "${title}", author: "${author}", year: "${year}", publisher: "${publisher}" }
  - &stored { title: "${title}", author: "${author}", year: "${year}", publisher_id: "${publisher}" }
  - &untouched { app_book: { count: 20, some: { id: "${book.id}", title: "${book.title}" } } }
checks:
  - stage: The shelves
    title: The catalogue lists books by title, each with its author and publisher
    steps:
      - request: { url: / }
        expect:
          status: 200
          elements:
            a.book: { texts: { oneOf: ["${slice(titles, 0, 6)}", "${titles}"] } }
            tr: { text: { inOrder: ["${book.title}", "${book.author}", "${book.publisher}"] } }
  - stage: The shelves
    id: queries
    title: It takes five queries at most
    steps:
      - request: { url: / }
        expect: { elements: { a.book: { count: { min: 6 } } }, sql: { count: { max: 5 } } }
  - stage: The shelves
    id: detail
    title: A title leads to the book's page, and an unknown book is a 404
    steps:
      - request: { url: / }
      - click: { text: "${book.title}" }
        expect: { status: 200, url: "/books/${book.id}/", elements: { h1: "${book.title}" }, text: { contains: "${book.author}" } }
      - request: { url: "/books/${unknown}/" }
        expect: { status: 404 }

  - stage: Search
    id: search
    title: A search finds titles and authors, in any case
    given:
      byTitle:
        choice:
          - { q: time, found: [Hard Times, The Time Machine] }
          - { q: man, found: [The Invisible Man, The Last Man, The Woman in White] }
          - { q: house, found: [Bleak House] }
      byAuthor:
        choice:
          - { q: austen, found: [Emma, Persuasion] }
          - { q: eliot, found: [Middlemarch, Silas Marner, The Mill on the Floss] }
          - { q: wells, found: [The Invisible Man, The Time Machine] }
          - { q: gaskell, found: [Cranford, North and South] }
    steps:
      - request: { url: "/?q=${byTitle.q}" }
        expect: { elements: { a.book: { texts: "${byTitle.found}" } }, text: { lacks: No books found. } }
      - request: { url: /, query: { q: " ${upper(byAuthor.q)} " } }
        expect: { elements: { a.book: { texts: "${byAuthor.found}" } } }
  - stage: Search
    title: A publisher narrows the list, and one that is blank or not a number is ignored
    given:
      junk: word
      house:
        choice:
          - { id: 1, all: [Bleak House, Emma, Middlemarch, North and South, Treasure Island], q: eliot, found: [Middlemarch] }
          - { id: 3, all: [Dracula, Frankenstein, Silas Marner], q: shelley, found: [Frankenstein] }
          - { id: 4, all: [Cranford, Hard Times, Persuasion, The Warden], q: austen, found: [Persuasion] }
    steps:
      - request: { url: "/?publisher=${house.id}" }
        expect: { elements: { a.book: { texts: "${house.all}" } } }
      - request: { url: "/?publisher=${house.id}&q=${house.q}" }
        expect: { elements: { a.book: { texts: "${house.found}" } } }
      - each: "${['', junk]}"
        request: { url: "/?q=&publisher=${item}" }
        expect: { status: 200, elements: { a.book: { texts: { inOrder: "${slice(titles, 0, 6)}" } } } }
  - stage: Search
    id: sticky
    title: A search with no results says so, and stays in the form
    steps:
      - request: { url: / }
      - submit: { fields: { q: "${title}", publisher: "${publisher}" } }
        expect: { text: { contains: No books found. }, elements: { a.book: null, "input[name=q]": { value: "${title}" } } }
      - expect: { elements: { "select[name=publisher] option[selected]": { attributes: { value: "${publisher}" } } } }

  - stage: Pages
    title: The links lead through the catalogue, six books at a time
    steps:
      - request: { url: / }
        expect: { elements: { a.book: { texts: "${slice(titles, 0, 6)}" }, "a[rel=prev]": null } }
      - repeat: 3
        click: a[rel=next]
        expect: { elements: { a.book: { texts: "${slice(titles, item * 6, item * 6 + 6)}" } } }
      - expect: { elements: { "a[rel=next]": null } }
      - click: a[rel=prev]
        expect: { elements: { a.book: { texts: "${slice(titles, 12, 18)}" } } }
  - stage: Pages
    id: keeps-search
    title: Turning the page keeps the search
    given:
      q: { choice: [the, The, THE] }
      found:
        choice:
          - [The Invisible Man, The Last Man, The Mill on the Floss, The Moonstone, The Secret Garden, The Time Machine, The Woman in White]
    steps:
      - request: { url: "/?q=${q}&publisher=2" }
      - click: a[rel=next]
        expect: { url: { query: { q: "${q}", publisher: 2 } }, elements: { a.book: { texts: "${slice(found, 6, 7)}" } } }
      - click: a[rel=prev]
        expect: { url: { query: { q: "${q}", publisher: 2 } }, elements: { a.book: { texts: "${slice(found, 0, 6)}" } } }
  - stage: Pages
    id: bad-page
    title: A bad page number still gives a page
    given: { junk: word }
    steps:
      - request: { url: "/?page=${junk}" }
        expect: { status: 200, elements: { a.book: { texts: "${slice(titles, 0, 6)}" } } }
      - request: { url: "/?page=${unknown}" }
        expect: { status: 200, elements: { a.book: { texts: "${slice(titles, 18, 20)}" } } }

  - stage: Logging in
    id: login
    title: Only the right password logs a user in
    given: { guess: word }
    steps:
      - *login-page
      - submit: { fields: { username: tom, password: "${guess}" } }
        expect: { status: 200, elements: { .errorlist: { count: { min: 1 } }, "#who": null } }
      - submit: { fields: { username: tom, password: large-print }, follow: true }
        expect: { redirect: /, elements: { "#who": tom } }
  - stage: Logging in
    title: Adding a publisher leads through the login page and back
    steps:
      - request: { url: /publishers/new/, follow: true }
        expect: { redirect: { path: /login/ } }
      - { <<: *stranger, visitor: second }
      - visitor: second
        request: { method: POST, url: /publishers/new/, headers: { X-CSRFToken: "${token}" }, form: { name: "${author}", city: Hull } }
        expect: { redirect: { path: /login/ }, tables: { app_publisher: { count: 4 } } }
      - submit: { fields: { username: marian, password: quiet-please }, follow: true }
        expect: { status: 200, url: /publishers/new/ }
  - stage: Logging in
    id: next
    title: Logging in never leads to another site
    given: { host: word }
    steps:
      - request: { url: /login/, query: { next: "//${host}.test/" } }
      - &home { submit: { fields: { username: tom, password: large-print } }, expect: { redirect: / } }
      - { visitor: second, request: { url: /login/, query: { next: "https://${host}.test/" } } }
      - { <<: *home, visitor: second }
  - stage: Logging in
    title: Only a POST logs out
    steps:
      - *login-page
      - *as-tom
      - request: { url: /logout/ }
        expect: { status: 405 }
      - request: { url: /publishers/ }
      - submit: { form: "#logout", follow: true }
        expect: { redirect: /, elements: { "#who": null } }

  - stage: Adding and editing
    title: A new book is saved, shown and found
    steps:
      - *login-page
      - *as-tom
      - request: { url: /books/new/ }
      - submit: { fields: *typed, follow: true }
        expect:
          redirect: /books/21/
          elements: { h1: "${title}", .messages: "Saved ${title}." }
          tables: { app_book: { count: 21, some: *stored } }
      - request: { url: /, query: { q: "${title}" } }
        expect: { elements: { a.book: { texts: ["${title}"] } } }
  - stage: Adding and editing
    id: edit
    title: An edit starts from the book's values, and changes that book
    steps:
      - *login-page
      - *as-tom
      - request: { url: "/books/${book.id}/edit/" }
        expect: { elements: { "input[name=title]": { value: "${book.title}" }, .errorlist: null } }
      - submit: { fields: *typed, follow: true }
        expect:
          tables: { app_book: { count: 20, some: *stored } }
          redirect: "/books/${book.id}/"
          elements: { h1: "${title}", .messages: "Saved ${title}." }
      - request: { url: "/books/${unknown}/edit/" }
        expect: { status: 404 }
  - stage: Adding and editing
    title: An invalid form comes back as it was typed, and changes nothing
    steps:
      - *login-page
      - *as-tom
      - request: { url: /books/new/ }
      - &invalid
        submit: { fields: { title: "${title}", author: "", year: "${year}", publisher: "${publisher}" } }
        expect:
          status: 200
          elements: { .errorlist: { count: { min: 1 } }, "input[name=title]": { value: "${title}" } }
          tables: *untouched
      - request: { url: "/books/${book.id}/edit/" }
      - *invalid
  - stage: Adding and editing
    title: A stranger can neither add nor edit
    steps:
      - *stranger
      - each: &desk "${['/books/new/', '/books/' + book.id + '/edit/']}"
        request: { url: "${item}" }
        expect: { redirect: { path: /login/ } }
      - each: *desk
        request: { method: POST, url: "${item}", headers: { X-CSRFToken: "${token}" }, form: *typed }
        expect: { redirect: { path: /login/ }, tables: *untouched }

  - stage: Deleting
    id: delete
    title: Marian is asked first, and then the book goes
    steps:
      - *login-page
      - *as-marian
      - request: { url: "/books/${book.id}/delete/" }
        expect: { status: 200, text: { contains: "${book.title}" }, tables: *untouched }
      - submit: { form: main form, follow: true }
        expect:
          redirect: /
          elements: { .messages: "Deleted ${book.title}." }
          tables: { app_book: { count: 19, none: { id: "${book.id}" } } }
      - request: { url: "/books/${book.id}/delete/" }
        expect: { status: 404 }
  - stage: Deleting
    id: permission
    title: A stranger is sent to log in, and Tom is refused
    steps:
      - *stranger
      - request: &delete { method: POST, url: "/books/${book.id}/delete/", headers: { X-CSRFToken: "${token}" } }
        expect: { redirect: { path: /login/ }, tables: *untouched }
      - *login-page
      - *as-tom
      - capture: { token: { cookie: csrftoken } }
      - request: *delete
        expect: { status: 403, tables: *untouched }
      - request: { url: "/books/${book.id}/delete/" }
        expect: { status: 403 }
mistakes:
  query-for-each-row:
    check: queries
    when: { sql: { count: { min: 7 } } }
    message:
      python: Each row asks the database for its own publisher. `select_related("publisher")` fetches them with the books.
      typescript: Each row asks the database for its own publisher. `selectRelated("publisher")` fetches them with the books.
  bare-get:
    check: detail
    when: { exception: { contains: DoesNotExist } }
    message:
      python: "`get` raises when there is no such row, and that is a 500. `get_object_or_404` makes it a 404."
      typescript: "`get` throws when there is no such row, and that is a 500. `getObjectOr404` makes it a 404."
  title-and-author:
    check: search
    step: 1
    when: { status: 200, elements: { a.book: null }, sql: { some: { sql: { matches: "LIKE.* AND .*LIKE" } } } }
    message: The SQL asks for a match in the title AND in the author. Join two `Q` objects to ask for either.
  text-against-number:
    check: sticky
    step: 3
    when: { elements: { "option[selected]": null } }
    message: No option is `selected`. If you compare an id with the query's value, one is the number ${publisher} and the other is text, so they are never equal.
  link-drops-search:
    check: keeps-search
    when: { url: { query: { page: { present: true }, q: null } } }
    message: A link that starts with `?` replaces the whole query string, so the search was lost. Carry the other parameters over.
  strict-page:
    check: bad-page
    when: { exception: { oneOf: [PageNotAnInteger, EmptyPage] } }
    message:
      python: "`page` raises on a bad number. `get_page` picks the first or the last page instead."
      typescript: "`page` throws on a bad number. `getPage` picks the first or the last page instead."
  never-logged-in:
    check: login
    step: 3
    when: { redirect: /, elements: { "#who": null } }
    message: The password was accepted, but the next request came from a stranger. After `authenticate`, call `login`.
  any-next:
    check: next
    when: { redirect: { host: "${host}.test" } }
    message: Anyone can write a link with a `next` in it, and this one leads to ${host}.test. Check its host before you follow it.
  edit-adds-a-copy:
    check: edit
    when: { tables: { app_book: { count: 21 } } }
    message: The edit added a second book. The form that receives the POST needs the `instance` too.
  delete-on-get:
    check: delete
    step: 3
    when: { tables: { app_book: { count: 19 } } }
    message: Merely opening the page deleted the book. Browsers and crawlers follow links unasked, and a GET has no CSRF check. Delete only on POST.
  only-the-link-is-hidden:
    check: permission
    step: 6
    when: { tables: { app_book: { count: 19 } } }
    message: Tom deleted the book. The template hides the link from him, but he can still send the request. The view must test the permission.
