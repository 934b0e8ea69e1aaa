tonight:
  steps:
    - request: { url: /tonight/, follow: true }
      expect: { chain: [302, 200] }
post:
  question: A customer POSTs `2 seats` to `/box-office/`, which redirects to the booking view with a 302. The browser follows it. What happens?
  steps:
    - request: { method: POST, url: /box-office/, body: 2 seats, follow: true }
  choices:
    - { label: Two seats are booked, expect: { body: { startsWith: Booked 2 } } }
    - { label: "The POST arrives, without its body", expect: { body: { startsWith: "Booked  for" } } }
    - { label: A GET arrives instead, expect: { body: { startsWith: This was a GET } } }
kiosk:
  steps:
    - request: { method: POST, url: /kiosk/, body: 2 seats, follow: true }
      expect: { chain: [307, 200], body: { startsWith: Booked 2 seats } }
slash:
  steps:
    - request: { url: /plays/hamlet, follow: true }
      expect: { chain: [301, 200] }
