punctuation:
  steps:
    - request: { url: /pin/, query: { dish: "fish, chips; peas" } }
latin:
  steps:
    - request: { url: /pin/, query: { dish: crème brûlée } }
    - request: { url: / }
      expect: { body: "Tonight: crème brûlée" }
chinese:
  steps:
    - request: { url: /pin/, query: { dish: 麻婆豆腐 } }
      expect: { status: 500, exception: UnicodeEncodeError }
note:
  steps:
    - request: { url: /note/write/, query: { text: 麻婆豆腐 } }
      expect: { setCookies: { note: { value: { length: 36 } } } }
    - request: { url: /note/ }
      expect: { body: 麻婆豆腐 }
long:
  question: A cook saves the note `Less salt`, then replaces it with one of 5,000 characters. What does `/note/` show afterwards?
  steps:
    - request: { url: /note/write/, query: { text: Less salt } }
    - request: { url: /note/write/, query: { text: "${repeat('Stir.', 1000)}" } }
      expect: { status: 200, body: Note saved }
    - request: { url: /note/ }
  choices:
    - { label: The long note, expect: { body: { length: 5000 } } }
    - { label: "The long note, cut short", expect: { body: { startsWith: Stir, length: { max: 4999 } } } }
    - { label: The old note, expect: { body: Less salt } }
    - { label: No note, expect: { body: No note } }
edited:
  steps:
    - setCookie: { name: servings, value: lots }
    - request: { url: /pancakes/ }
      expect: { anyOf: [{ exception: ValueError }, { body: { contains: NaN } }], status: { oneOf: [200, 500] } }
