restart:
  question: The site sets `cinema` with no expiry, and `seat` for ten minutes. The customer quits the browser and opens it again at once. What is left?
  steps:
    - request: { url: /cinema/ }
    - request: { url: /hold/ }
    - restartBrowser: true
    - request: { url: / }
  choices:
    - label: Both cookies
      expect: { body: { contains: [cinema, seat] } }
    - label: Only `cinema`
      expect: { body: { contains: cinema, lacks: seat } }
    - label: Only `seat`
      expect: { body: { contains: seat, lacks: cinema } }
    - label: Neither
      expect: { body: { lacks: [cinema, seat] } }
too-late:
  steps:
    - request: { url: /hold/ }
    - wait: 660
    - request: { url: /basket/ }
      expect: { body: No seat held }
careless:
  steps:
    - request: { url: /careless-offer/ }
      expect: { jar: { offer: { lifetime: { min: 35900, max: 36100 } } } }
    - wait: 32400
    - request: { url: / }
      expect: { body: { contains: offer } }
