loose:
  question: The help desk's pattern is just `help/`. What happens to `/shops/self-help/books/`?
  steps:
    - request: { url: /shops/self-help/books/ }
  choices:
    - label: It is not found
      expect: { status: 404 }
    - label: It reaches the help desk
      expect: { body: { contains: help desk } }
