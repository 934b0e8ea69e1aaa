given: { a: word, b: word, c: word, words: sentence }
shared:
  - &open { request: { url: / } }
  - &png { field: photos, name: "${a}.png", type: image/png, base64: "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGMwKNgAAAIkAVGNk09iAAAAAElFTkSuQmCC" }
checks:
  - title: The form sends files, and lets the visitor choose several
    steps:
      - *open
      - expect:
          elements:
            "#series": { attributes: { enctype: multipart/form-data } }
            "#series input[type=file][multiple]": { count: 1 }
  - id: several
    title: Every file of a series gets its line, in order
    steps:
      - *open
      - submit: { form: "#series", files: [*png, { <<: *png, name: "${b}.png" }, { <<: *png, name: "${c}.png" }] }
        expect: { contentType: text/plain, body: "${a}.png: accepted\n${b}.png: accepted\n${c}.png: accepted" }
  - id: inside
    title: A file is judged by its bytes, not by its name or type
    steps:
      - *open
      - submit:
          form: "#series"
          files:
            - { field: photos, name: "${a}.png", type: image/png, text: "${words}" }
            - { <<: *png, name: "${b}.dat", type: application/octet-stream }
            - { <<: *png, name: "${c}.png", base64: iVBORw== }
        expect: { body: "${a}.png: not a PNG\n${b}.dat: accepted\n${c}.png: not a PNG" }
  - title: Too big starts at 60,001 bytes, and is judged first
    steps:
      - *open
      - submit:
          form: "#series"
          files:
            - { field: photos, name: "${a}.txt", type: text/plain, text: "${repeat('x', 60000)}" }
            - { field: photos, name: "${b}.txt", type: text/plain, text: "${repeat('x', 60001)}" }
        expect: { body: "${a}.txt: not a PNG\n${b}.txt: too big" }
  - title: A series with no files is a bad request
    steps:
      - *open
      - submit: { form: "#series" }
        expect: { status: 400 }
mistakes:
  last-file-only:
    check: several
    when: { body: "${c}.png: accepted" }
    message: Only the last file was seen. They all share the name `photos`, so ask `request.FILES` for the list.
  trusts-the-type:
    check: inside
    when: { body: { startsWith: "${a}.png: accepted" } }
    message: The first file was plain text that claimed to be a PNG. Its name and type come from the sender, so read its first bytes.
