checks:
  - title: Each reading is a chunk of its own, and so is the last line
    given: { step: { int: [60, 200] }, rest: { int: [51, 59] } }
    steps:
      - request: { url: "/cooling/${rest + 2 * step}/${step}/" }
        expect:
          streaming: true
          contentType: text/plain
          chunks: ["${rest + 2 * step} degrees\n", "${rest + step} degrees\n", "${rest} degrees\n", "Safe to open\n"]
  - title: 50 degrees is safe, and is not reported
    given: { step: { int: [5, 90] } }
    steps:
      - request: { url: "/cooling/${50 + step}/${step}/" }
        expect: { chunks: ["${50 + step} degrees\n", "Safe to open\n"] }
      - request: { url: "/cooling/20/${step}/" }
        expect: { status: 200, body: Safe to open }
  - id: lazy
    title: No reading is taken until the view has returned
    given: { start: { int: [300, 1200] } }
    steps:
      - request: { url: "/cooling/${start}/200/" }
        expect: { printed: { inOrder: [The view has returned, "Reading ${start}", "Reading ${start - 200}"] } }
  - id: zero
    title: A step of 0 gets 400
    given: { start: { int: [100, 1200] } }
    steps:
      - request: { url: "/cooling/${start}/0/" }
        expect: { status: 400 }
mistakes:
  refused-too-late:
    check: zero
    when: { status: 200, streaming: true }
    message: By the time the generator runs, `200 OK` has gone. Refuse in the view, before the streaming response is made.
  made-in-advance:
    check: lazy
    when: { printed: { inOrder: ["Reading ${start}", The view has returned] } }
    message: The readings were taken before the response left the view, so she waits as long as ever. Hand over the generator itself, and not a list of what it yields.
