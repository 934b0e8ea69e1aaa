deposit:
  steps:
    - request: { url: / }
    - &minutes
      submit:
        fields: { title: Parish minutes }
        files: [{ field: scan, name: parish minutes (1921).txt, type: text/plain, text: "Resolved: to mend the pump." }]
        follow: true
      expect: { files: { some: { path: { matches: '^scans/\d{4}/parish_minutes_1921' } } } }
read:
  steps:
    - request: { url: / }
    - *minutes
    - click: li:last-child a
      expect: { body: "Resolved: to mend the pump.", url: { path: { startsWith: /media/scans/ } } }
twice:
  question: Two people deposit different files, both called `scan.txt`. What becomes of the second?
  steps:
    - request: { url: / }
    - submit:
        fields: { title: Mill ledger }
        files: [{ field: scan, name: scan.txt, type: text/plain, text: Twelve sacks of flour. }]
        follow: true
      capture: { first: { table: app_paper, column: scan, where: { title: Mill ledger } } }
    - submit:
        fields: { title: School register }
        files: [{ field: scan, name: scan.txt, type: text/plain, text: Thirty present. }]
        follow: true
  choices:
    - label: It replaces the first
      expect: { tables: { app_paper: { some: { title: School register, scan: "${first}" } } } }
    - label: It is refused
      expect: { tables: { app_paper: { none: { title: School register } } } }
    - label: It is stored under another name
      expect: { tables: { app_paper: { some: { title: School register, scan: { matches: 'scan_\w{7}\.txt$' } } } } }
climb:
  steps:
    - request: { url: / }
    - submit:
        fields: { title: Nothing to see }
        files: [{ field: scan, name: ../../settings.py, type: text/plain, text: DEBUG = True }]
        follow: true
      expect: { files: { some: { path: { matches: '^scans/\d{4}/settings' } } } }
page:
  steps:
    - request: { url: / }
    - submit:
        fields: { title: A memoir }
        files:
          - field: scan
            name: memoir.html
            type: text/plain
            text: <h1>A memoir</h1><script>document.body.append("This script can read " + document.cookie)</script>
        follow: true
    - click: li:last-child a
      expect: { contentType: text/html }
withdraw:
  steps:
    - request: { url: / }
    - submit:
        fields: { title: A private letter }
        files: [{ field: scan, name: letter.txt, type: text/plain, text: Burn this after reading. }]
        follow: true
      capture: { address: { element: "li:last-child a", attribute: href } }
    - submit: { form: "li:last-child form", follow: true }
      expect: { tables: { app_paper: { none: { title: A private letter } } } }
    - request: { url: "${address}" }
      expect: { body: Burn this after reading. }
