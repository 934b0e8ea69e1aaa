checks:
  - id: sum
    title: The fare is the vehicle's, plus 1 for each passenger
    given: { people: { int: [2, 40] } }
    steps:
      - request: { url: /fare/, headers: { X-Vehicle: tractor, X-Passengers: "${people}" } }
        expect: { status: 200, body: "Fare: ${15 + people}" }
      - request: { url: /fare/, headers: { X-Vehicle: bicycle, X-Passengers: "${people}" } }
        expect: { status: 200, body: "Fare: ${2 + people}" }
      - request: { url: /fare/, headers: { X-Vehicle: car, X-Passengers: "0" } }
        expect: { status: 200, body: "Fare: 9" }
  - title: With no headers, it is a car with one passenger
    steps:
      - request: { url: /fare/ }
        expect: { status: 200, body: "Fare: 10" }
  - id: unknown
    title: An unknown vehicle gets 400
    given: { vehicle: slug }
    steps:
      - request: { url: /fare/, headers: { X-Vehicle: "${vehicle}" } }
        expect: { status: 400 }
mistakes:
  joined-text:
    check: sum
    when: { body: "Fare: 15${people}" }
    message: No error, and a wrong answer. Print the two things being added, and ask what type a header's value has.
  no-return:
    check: unknown
    when: { exceptionMessage: { contains: "didn't return an HttpResponse" } }
    message: One branch makes a response and drops it. It only shows when a request takes that branch.
