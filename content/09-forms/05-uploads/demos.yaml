one:
  steps:
    - request: { url: / }
    - submit:
        form: "#try"
        fields: { entrant: Wren }
        files:
          - &sun
            field: photos
            name: sun.svg
            type: image/svg+xml
            text: <svg xmlns="http://www.w3.org/2000/svg"><circle cx="9" cy="9" r="9" fill="gold"/></svg>
      expect: { body: { contains: "sun.svg: image/svg+xml" } }
two:
  steps:
    - request: { url: / }
    - submit:
        form: "#try"
        fields: { entrant: Wren }
        files: [*sun, { field: photos, name: sea.png, type: image/png, base64: "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGMwKNgAAAIkAVGNk09iAAAAAElFTkSuQmCC" }]
      expect: { body: { inOrder: [sun.svg, sea.png] } }
liar:
  question: Someone renames a shopping list to `gull.png`, and it is sent as `image/png`. What type does the view report?
  steps:
    - request: { url: / }
    - submit:
        form: "#try"
        fields: { entrant: Wren }
        files: [{ field: photos, name: gull.png, type: image/png, text: "eggs, milk, film" }]
  choices:
    - { label: "`text/plain`", expect: { body: { contains: text/plain } } }
    - { label: "`image/png`", expect: { body: { contains: image/png } } }
    - { label: "None: Django refuses the upload", expect: { status: 400 } }
entry:
  steps:
    - request: { url: /enter/ }
    - submit:
        fields: { title: Low tide }
        files: [{ field: photo, name: sea.png, type: image/png, base64: "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGMwKNgAAAIkAVGNk09iAAAAAElFTkSuQmCC" }]
        follow: true
      expect: { elements: { .message: "Entered: Low tide (sea.png)" } }
no-file:
  steps:
    - request: { url: /enter/ }
    - submit: { fields: { title: Low tide } }
      expect: { elements: { .errorlist li: This field is required., "input[name=title]": { value: Low tide } } }
forgotten:
  steps:
    - request: { url: / }
    - submit: { form: "#series", files: [*sun] }
      expect: { body: "Files received: 0" }
