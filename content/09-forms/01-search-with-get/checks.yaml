given:
  animals:
    choice:
      - - { name: Biscuit, kind: dog, size: large, children: true }
        - { name: Pepper, kind: dog, size: small, children: false }
        - { name: Juno, kind: dog, size: medium, children: true }
        - { name: Marmalade, kind: cat, size: medium, children: false }
        - { name: Soot, kind: cat, size: small, children: true }
        - { name: Clover, kind: rabbit, size: small, children: true }
        - { name: Admiral, kind: rabbit, size: large, children: false }
  sizes: { choice: [[small, medium], [small, large], [medium, large]] }
checks:
  - id: sizes
    title: Two sizes list the animals of either size
    steps:
      - request: { url: / }
      - submit: { fields: { size: "${sizes}" } }
        expect:
          elements: { li b: { texts: "${map(filter(animals, includes(sizes, item.size)), item.name)}" } }
  - id: children
    title: The children's box narrows a search by kind
    given: { kind: { choice: [dog, cat, rabbit] } }
    steps:
      - request: { url: / }
      - submit: { fields: { kind: ["${kind}"], children: true } }
        expect:
          elements: { li b: { texts: "${map(filter(animals, item.kind == kind && item.children), item.name)}" } }
  - id: untouched
    title: An untouched form lists everyone, and comes back untouched
    steps:
      - request: { url: / }
      - submit: {}
        expect:
          elements:
            li b: { texts: "${map(animals, item.name)}" }
            option[selected]: null
            input[checked]: null
  - id: remembered
    title: The form comes back as the visitor left it
    given: { words: awkward }
    steps:
      - request: { url: / }
      - submit: { fields: { q: "${words}", size: "${sizes}", children: true } }
        expect:
          elements:
            input[name=q]: { value: "${words}" }
            select[name=size] option[selected]: { values: "${sizes}" }
            input[name=children][checked]: { count: 1 }
      - capture: { rest: { value: "${filter(['small', 'medium', 'large'], !includes(sizes, item))}" } }
      - submit: { fields: { size: "${rest}", children: false } }
        expect:
          elements:
            select[name=size] option[selected]: { values: "${rest}" }
            input[name=children][checked]: null
mistakes:
  last-size-only:
    check: sizes
    when: { elements: { li b: { texts: "${map(filter(animals, item.size == last(sizes)), item.name)}" } } }
    message: Only the last size was used. A multiple select repeats its name, so read it with `getlist`.
  unticked-means-no:
    check: untouched
    when: { elements: { li b: { texts: [Pepper, Marmalade, Admiral] } } }
    message: With the box unticked, only the animals that are not good with children are listed. Unticked means that it does not matter.
