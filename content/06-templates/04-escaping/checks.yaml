given: { thing: word, person: name, attack: html }
checks:
  - id: ordinary
    title: An ordinary claim still works
    steps:
      - request: { url: /claim/, query: { item: "${thing}", owner: "${person}" } }
        expect:
          elements:
            "#summary": "Claim for ${thing}"
            "#summary strong": "${thing}"
            "input[name=owner]": { value: "${person}" }
            script#claim: { count: 1, json: { is: { item: "${thing}", owner: "${person}" } } }
  - id: summary
    title: Markup in the item is shown as text
    steps:
      - request: { url: /claim/, query: { item: "<i>${thing}</i> & co", owner: "${person}" } }
        expect: { elements: { "#summary i": null, "#summary strong": "<i>${thing}</i> & co" } }
  - id: attribute
    title: The owner cannot add an attribute
    steps:
      - each: ["${person} autofocus onfocus=alert(1)", "${person}\" onfocus=\"alert(1)", "${person}' onfocus='alert(1)"]
        request: { url: /claim/, query: { item: "${thing}", owner: "${item}" } }
        expect: { elements: { "[onfocus]": null, "input[name=owner]": { value: "${item}" } } }
  - title: Nothing breaks out of the JSON, and nothing in it is changed
    given: { owner: awkward }
    steps:
      - request: { url: /claim/, query: { item: "${attack}", owner: "${owner}" } }
        expect: { elements: { "#injected": null, script#claim: { json: { is: { item: "${attack}", owner: "${owner}" } } } } }
      - request: { url: /claim/, query: { item: "${thing}", owner: "${attack}" } }
        expect: { elements: { "#injected": null, script#claim: { json: { is: { item: "${thing}", owner: "${attack}" } } } } }
      - request: { url: /claim/, query: { item: "</SCRIPT ><i id=injected>", owner: "${person}" } }
        expect: { elements: { "#injected": null, script#claim: { json: { is: { item: "</SCRIPT ><i id=injected>", owner: "${person}" } } } } }
        message: There is more than one way to spell the end of a script.
mistakes:
  formatted-too-early:
    check: summary
    when: { elements: { "#summary i": { count: 1 } } }
    message:
      python: The item is still markup. `format_html` escapes only its arguments, so write `{}` and pass the item after the string. An f-string puts it in too early.
      typescript: The item is still markup. `formatHtml` escapes only its arguments, so write `{}` and pass the item after the string. A template literal puts it in too early.
  safe-only-removed:
    check: ordinary
    when: { elements: { script#claim: { html: { contains: "quot;" } } } }
    message: The JSON's quotes have become `&quot;`, and a browser does not decode entities inside a script. Let `json_script` write this element.
  encoded-twice:
    check: ordinary
    when: { elements: { script#claim: { html: { startsWith: '"{' } } } }
    message: The element holds a string with JSON inside it. `json_script` does the encoding, so give it the data itself.
