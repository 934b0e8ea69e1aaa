old-advice:
  question: The courts' URLconf sets no app name. What happens when it is included with a `namespace`, as many tutorials show?
  steps:
    - request: { url: /old-advice/ }
      expect: { status: 500 }
  choices:
    - { label: It gets that namespace, expect: { status: 200 } }
    - { label: Django refuses, expect: { exception: ImproperlyConfigured } }
