attack:
  steps:
    - request:
        url: /old-search/
        query: &attack
          q: "<script>document.body.style.background='gold';document.querySelector('h1').textContent='Pay £20 to see your item';alert('A stranger wrote this script')</script>"
      expect: { elements: { p script: { count: 1 } } }
escaped:
  steps:
    - request: { url: /search/, query: *attack }
      expect: { elements: { script: null }, text: { contains: "<script>" } }
shelf:
  steps:
    - request: { url: /shelf/, query: { q: "<i>gloves</i>" } }
      expect: { elements: { b: "<i>gloves</i>", em: three months, i: null } }
json:
  question: The view makes `search_json` with a proper JSON encoder. Someone searches for `</script><script>alert('Out of the string')</script>`. What does the browser get?
  steps:
    - request:
        url: /old-map/
        query: &breakout
          q: "</script><script>alert('Out of the string')</script>"
  choices:
    - { label: "One script, with the attack held in a string", expect: { status: 200, elements: { script: { count: 1 } } } }
    - { label: "Two scripts, and the second is the attacker's", expect: { status: 200, elements: { script: { count: 2 } } } }
    - { label: "An error, because the encoder refuses it", expect: { status: 500 } }
map:
  steps:
    - request: { url: /map/, query: *breakout }
      expect: { elements: { script#search: { json: { is: *breakout } } } }
