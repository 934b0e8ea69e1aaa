table:
  steps:
    - request: { url: "/tables/4/?dish=soup&dish=pie" }
      expect: { json: { table: 4, dishes: [soup, pie] }, setCookies: { table: { value: 4, maxAge: 3600 } } }
mapping:
  steps:
    - request: { url: "/mapping/?dish=soup" }
      expect: { json: { dish: soup, wine: none, has dish: false, items: [[wine, red]] } }
differences:
  steps:
    - request: { url: /differences/ }
