picture:
  question: The path ends in `.png`, and the view writes SVG. What does the response say it is?
  steps:
    - request: { url: /bow/17.png }
  choices:
    - { label: "`image/png`", expect: { contentType: image/png } }
    - { label: "`image/svg+xml`", expect: { contentType: image/svg+xml } }
