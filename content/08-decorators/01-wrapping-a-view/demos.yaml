twice:
  question: "`timed` prints `Wrapping`, and its wrapper prints `Timing`. The site is already running, and you ask for `/moon/` once more. What does that request print?"
  steps:
    - request: { url: /moon/ }
    - request: { url: /moon/ }
  choices:
    - { label: "`Wrapping`, then `Timing`", expect: { printed: { inOrder: [Wrapping, Timing] } } }
    - { label: Only `Timing`, expect: { printed: { contains: Timing, lacks: Wrapping } } }
    - { label: Only `Wrapping`, expect: { printed: { contains: Wrapping, lacks: Timing } } }
