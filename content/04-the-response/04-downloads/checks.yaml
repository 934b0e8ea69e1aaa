given: { crew: word, a: name, b: name }
checks:
  - id: download
    title: The entry downloads as CSV, under the crew's name
    steps:
      - request: { url: "/entry/?crew=${crew}&rower=${a}&rower=${b}" }
        expect:
          contentType: text/csv
          headers:
            Content-Disposition:
              matches: '^attachment; ?filename(="?|\*=(utf|UTF)-8'''')${crew}\.csv("?$|"?;)'
              inWords: 'to be `attachment; filename="${crew}.csv"`'
          csv: [[seat, rower], [1, "${a}"], [2, "${b}"]]
  - title: Commas and quotes stay inside their cell
    steps:
      - request: { url: /entry/, query: { crew: "${crew}", rower: '${b}, "${a}"' } }
        expect: { csv: [[seat, rower], [1, '${b}, "${a}"']] }
  - title: A crew's name may hold quotes or accents
    steps:
      - request: { url: /entry/, query: { crew: 'The "${crew}"' } }
        expect:
          headers:
            Content-Disposition:
              matches: '\\"${crew}\\"\.csv|%22${crew}%22\.csv'
              inWords: 'to have the name with its quotes escaped, as in `filename="The \"${crew}\".csv"`'
      - request: { url: /entry/, query: { crew: "${crew}é" } }
        expect: { headers: { Content-Disposition: { contains: "filename*=utf-8''${crew}%C3%A9.csv", ignoreCase: true } } }
  - title: With no crew and no rowers, it is entry.csv with only its heading
    steps:
      - each: [/entry/, "/entry/?crew="]
        request: { url: "${item}" }
        expect: { headers: { Content-Disposition: { contains: entry.csv } }, csv: [[seat, rower]] }
mistakes:
  inline:
    check: download
    when: { headers: { Content-Disposition: { startsWith: inline } } }
    message: A file name alone gives `inline`, which lets the browser show the file if it can. Ask for an attachment.
