given:
  email: email
  pitch: { choice: [{ name: tent, sleeps: 4 }, { name: yurt, sleeps: 6 }] }
  adults: { int: [1, 3] }
shared:
  - &open { request: { url: / } }
  - &stay { email: "${email}", arrive: "2031-06-10", leave: "2031-06-12", pitch: "${pitch.name}" }
checks:
  - title: A party that just fits is booked
    steps:
      - *open
      - expect: { elements: { "label[for=id_children]": { text: { startsWith: Under 16s } } } }
      - submit: { fields: { <<: *stay, adults: "${adults}", children: "${pitch.sleeps - adults}" } }
        expect: { status: 302 }
  - title: One more is too many, in a tent or a yurt
    steps:
      - *open
      - each: "${[['tent', 4], ['yurt', 6]]}"
        submit: { fields: { <<: *stay, pitch: "${item[0]}", adults: "${adults}", children: "${item[1] + 1 - adults}" } }
        expect:
          status: 200
          elements: { .nonfield li: "That pitch sleeps ${item[1]}.", "input[name=adults]": { value: "${adults}" } }
  - id: blank
    title: With the children left blank, the adults still count
    steps:
      - *open
      - submit: { fields: { <<: *stay, adults: "${pitch.sleeps}", children: "" } }
        expect: { status: 302 }
      - *open
      - submit: { fields: { <<: *stay, adults: "${pitch.sleeps + 1}", children: "" } }
        expect: { elements: { .nonfield li: "That pitch sleeps ${pitch.sleeps}." } }
  - id: nonsense
    title: A bad number or a missing pitch gets an error beside its field
    given: { nonsense: word }
    steps:
      - *open
      - submit: { fields: { <<: *stay, adults: 0, children: 1 } }
        expect: { elements: { "#id_adults_error li": Someone has to be in charge. } }
      - each: "${['', nonsense]}"
        submit: { fields: { <<: *stay, adults: "${item}", children: 1 } }
        expect: { status: 200, elements: { "#id_adults_error": { count: 1 } } }
      - each: "${[0 - adults, nonsense]}"
        submit: { fields: { <<: *stay, adults: "${adults}", children: "${item}" } }
        expect: { status: 200, elements: { "#id_children_error": { count: 1 } } }
      - submit: { fields: { <<: *stay, pitch: null, adults: "${adults}", children: 1 } }
        expect: { status: 200, elements: { "#id_pitch_error": { count: 1 } } }
  - title: The rule about dates still holds
    steps:
      - *open
      - submit: { fields: { <<: *stay, leave: "2031-06-0${adults}", adults: "${adults}", children: 0 } }
        expect: { elements: { .nonfield li: You must leave after you arrive. } }
mistakes:
  children-required:
    check: blank
    when: { elements: { "#id_children_error li": This field is required. } }
    message: Every field is required until you set its `required` option to false.
  failed-field:
    check: nonsense
    when: { exception: KeyError }
    message: "`clean` runs even after a field has failed, and that field is then missing from `cleaned_data`. Read it with `get`."
  blank-is-none:
    check: blank
    when: { exception: TypeError }
    message: A blank optional number is cleaned to `None`, which cannot be added. The key is there, so a default given to `get` does not help. Try `or 0`.
