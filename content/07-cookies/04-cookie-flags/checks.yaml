given: { branch: word, payee: name, currency: { choice: [EUR, USD, CHF, NOK] }, site: word }
shared:
  - &save
    request: { url: "https://example.test/preferences/?branch=${branch}&payee=${payee}&currency=${currency}" }
checks:
  - id: https
    title: All three travel over HTTPS, and none over plain HTTP
    steps:
      - *save
      - request: { url: "https://example.test/" }
        expect: { sentCookies: { branch: "${branch}", payee: "${payee}", currency: "${currency}" } }
      - request: { url: "http://example.test/" }
        expect: { sentCookies: { branch: null, payee: null, currency: null } }
  - title: A script can read only the currency
    steps:
      - *save
      - request: { url: "https://example.test/" }
        expect: { documentCookie: "currency=${currency}" }
  - id: link
    title: A link from another site brings the branch, but not the payee
    steps:
      - *save
      - request: { url: "https://example.test/", from: "https://${site}.test/" }
        expect: { sentCookies: { branch: "${branch}", payee: null } }
  - id: post
    title: Another site's POST brings neither, even when they are brand new
    steps:
      - *save
      - request: { method: POST, url: "https://example.test/", from: "https://${site}.test/" }
        expect: { sentCookies: { branch: null, payee: null } }
  - title: An image on another site brings only the currency
    steps:
      - *save
      - request: { url: "https://example.test/rates.svg", from: "https://${site}.test/", mode: image }
        expect: { sentCookies: { branch: null, payee: null, currency: "${currency}" } }
mistakes:
  none-without-secure:
    check: https
    step: 1
    when: { setCookies: { currency: { sameSite: { is: none, ignoreCase: true }, secure: false } } }
    message: The browser refused `currency` outright. `SameSite=None` is accepted only together with `Secure`.
  too-strict:
    check: link
    step: 1
    when: { setCookies: { branch: { sameSite: { is: strict, ignoreCase: true } } } }
    message: "`Strict` holds `branch` back even from a link. Which value allows links and nothing more?"
  left-to-the-browser:
    check: post
    step: 1
    when: { setCookies: { branch: { count: 1, sameSite: null } } }
    message: "`branch` has no `SameSite`, so this browser sends it with anyone's POST for two minutes. Ask for `Lax` by name."
