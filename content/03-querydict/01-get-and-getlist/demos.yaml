two-toppings:
  question: A hungrier customer asks for `/order/?topping=olives&topping=basil`. What do they get?
  steps:
    - request: { url: "/order/?topping=olives&topping=basil" }
  choices:
    - label: Olives
      expect: { body: One pizza with olives }
    - label: Basil
      expect: { body: One pizza with basil }
    - label: Both
      expect: { body: { contains: [olives, basil] } }
    - label: An error
      expect: { status: 500 }
