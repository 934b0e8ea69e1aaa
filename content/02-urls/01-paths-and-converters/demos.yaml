shadowed:
  question: The third route is exactly `shows/new/`. What does `/shows/new/` say?
  steps:
    - request: { url: /shows/new/ }
  choices:
    - label: "New this week: Night Owls"
      expect: { body: { startsWith: New this week } }
    - label: All about the show called new
      expect: { body: { startsWith: All about } }
    - label: An error, because two routes match
      expect: { status: 500 }
