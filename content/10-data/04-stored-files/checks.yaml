given: { title: name, stem: slug, words: sentence }
shared:
  - &drawn
    matches: '^scans/[A-Za-z0-9]{16,}\.txt$'
    inWords: "to be `scans/`, then 16 or more letters and digits, then `.txt`"
  - &open { request: { url: / } }
  - &deposit
    submit:
      fields: { title: "${title}" }
      files: [{ field: scan, name: "${stem}.txt", type: text/plain, text: "${words}" }]
      follow: true
checks:
  - title: A paper gets a name of the archive's choosing, and can be read back
    steps:
      - *open
      - *deposit
      - expect: { files: { list: [{ path: *drawn }], every: { path: { lacks: "${stem}" } } } }
      - click: li a
        expect: { status: 200, body: "${words}" }
  - id: fresh
    title: The same file sent twice gets two unrelated names
    steps:
      - *open
      - *deposit
      - capture: { one: { table: app_paper, column: scan } }
      - *deposit
      - expect: { files: { count: 2, every: { path: *drawn } } }
      - capture: { two: { table: app_paper, column: scan } }
        expect: { files: { some: { path: { lacks: ["${slice(one, 6, 14)}", "${slice(one, 14, 22)}"] } } } }
        message: "`${one}` and `${two}` are too much alike. Whoever knows one address must not be able to guess the next."
  - title: Only the last ending is kept, in lower case
    steps:
      - *open
      - each: "${['PDF', 'Png', 'TXT']}"
        submit:
          fields: { title: "${title}" }
          files: [{ field: scan, name: "${stem}.html.${item}", type: application/octet-stream, text: "${words}" }]
          follow: true
        expect:
          files:
            some:
              path:
                matches: '^scans/[A-Za-z0-9]{16,}\.${lower(item)}$'
                inWords: "to be `scans/`, then 16 or more letters and digits, then `.${lower(item)}`"
  - title: Any other ending is refused, and nothing is stored
    steps:
      - *open
      - each: "${[stem + '.html', stem + '.txt.svg', stem + 'txt', 'pdf']}"
        submit:
          fields: { title: "${title}" }
          files: [{ field: scan, name: "${item}", type: text/plain, text: "${words}" }]
        expect:
          status: 200
          elements: { "#id_scan_error": { count: 1 } }
          files: { count: 0 }
          tables: { app_paper: { count: 0 } }
  - id: withdrawn
    title: Withdrawing a paper removes its row and its file, and no other
    steps:
      - *open
      - *deposit
      - capture: { kept: { table: app_paper, column: scan } }
      - *deposit
      - submit: { form: "li:last-child form" }
        expect: { tables: { app_paper: { list: [{ scan: "${kept}" }] } }, files: { list: [{ path: "${kept}" }] } }
mistakes:
  one-name-for-all:
    check: fresh
    when: { files: { some: { path: { matches: '^scans/[A-Za-z0-9]{16,}_\w{7}\.txt$' } } } }
    message: Both files were given the same name, and the storage had to add to the second. Draw the random text inside the function, so that it is new each time.
  row-comes-back:
    check: withdrawn
    when: { tables: { app_paper: { some: { scan: "" } } } }
    message: There is now a row with no file. `paper.scan.delete()` also saves the row, and so brings back one that you have just deleted. Delete the file first.
  file-left-behind:
    check: withdrawn
    when: { tables: { app_paper: { count: 1 } }, files: { count: 2 } }
    message: The row has gone, but its file can still be fetched. Call `paper.scan.delete()` before you delete the row.
