given: { key: token, real: { int: [2, 120] }, fake: { int: [130, 250] } }
checks:
  - title: A member is let in, however the header's name is written
    steps:
      - each: [X-Member-Key, x-member-key]
        request: { url: /bonus/, headers: [["${item}", "${key}"]] }
        expect: { status: 200, body: "Playing for ${key} at 127.0.0.1" }
  - title: Without a key it is 403
    steps:
      - request: { url: /bonus/ }
        expect: { status: 403 }
  - title: Through the proxy, the address is the one that it forwarded
    steps:
      - request: { url: /bonus/, headers: { X-Member-Key: "${key}", X-Forwarded-For: "203.0.113.${real}" } }
        expect: { body: "Playing for ${key} at 203.0.113.${real}" }
  - id: forged
    title: Addresses that the listener made up are ignored
    steps:
      - request:
          url: /bonus/
          headers: { X-Member-Key: "${key}", X-Forwarded-For: "192.0.2.${fake}, 192.0.2.1, 203.0.113.${real}" }
        expect: { body: "Playing for ${key} at 203.0.113.${real}" }
      - request: { url: /bonus/, headers: { X-Member-Key: "${key}", X-Forwarded-For: "192.0.2.${fake},203.0.113.${real}" } }
        expect: { body: "Playing for ${key} at 203.0.113.${real}" }
mistakes:
  first-address:
    check: forged
    when: { body: { endsWith: "at 192.0.2.${fake}" } }
    message: That address was already in the header when it reached your proxy, so the listener could have typed it. Only the last one is your proxy's own word.
