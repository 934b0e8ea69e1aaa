vault:
  question: "`guard` is second in the list, and answers requests for the vault by itself. The first layer adds `X-Content-Type-Options` and the last adds `X-Frame-Options`. Which does the refusal have?"
  steps:
    - request: { url: /vault/gold/ }
      expect: { status: 403 }
  choices:
    - label: Both
      expect: { headers: { X-Content-Type-Options: nosniff, X-Frame-Options: DENY } }
    - label: Only the first layer's
      expect: { headers: { X-Content-Type-Options: nosniff, X-Frame-Options: null } }
    - label: Only the last layer's
      expect: { headers: { X-Content-Type-Options: null, X-Frame-Options: DENY } }
    - label: Neither
      expect: { headers: { X-Content-Type-Options: null, X-Frame-Options: null } }
