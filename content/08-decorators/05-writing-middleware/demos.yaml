heavy:
  steps:
    - request: { url: /lanes/1/toll/, headers: { X-Tonnes: "44" } }
      expect: { status: 403, turnedBackBy: WeightLimit, headers: { X-Reference: { present: true } } }
crash:
  question: The view at `/camera/` raises an exception. Its decorator sets `X-Operator` after calling it, just as the middleware sets `X-Reference`. Which does the 500 have?
  steps:
    - request: { url: /camera/ }
      expect: { status: 500 }
  choices:
    - { label: Both, expect: { headers: { X-Operator: { present: true }, X-Reference: { present: true } } } }
    - { label: Only the decorator's, expect: { headers: { X-Operator: { present: true }, X-Reference: null } } }
    - { label: Only the middleware's, expect: { headers: { X-Operator: null, X-Reference: { present: true } } } }
    - { label: Neither, expect: { headers: { X-Operator: null, X-Reference: null } } }
