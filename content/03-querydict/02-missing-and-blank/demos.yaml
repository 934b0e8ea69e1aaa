blank:
  question: A guest leaves the form's room box empty, so the browser sends `/search/?city=Porto&room=`. What room type does the view see?
  steps:
    - request: { url: "/search/?city=Porto&room=" }
  choices:
    - label: "`dorm`, the default"
      expect: { body: { contains: "[dorm]" } }
    - label: Empty text
      expect: { body: { contains: "type []" } }
    - label: No value at all
      expect: { body: { matches: "None|null" } }
