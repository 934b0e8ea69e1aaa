checks:
  - title: Any size from 1 to 20 is used
    given: { size: { int: [6, 19] } }
    steps:
      - each: [1, "${size}", 20]
        request: { url: /records/, headers: { Cookie: "per_page=${item}" } }
        expect: { elements: { li: { count: "${item}" } } }
  - id: bad-size
    title: Anything else gives five to a page
    given: { junk: word, big: { int: [22, 900] } }
    steps:
      - each: ["${junk}", "0", "-3", "2.5", "", "21", "${big}"]
        request: { url: /records/, headers: { Cookie: "per_page=${item}" } }
        expect: { status: 200, elements: { li: { count: 5 } } }
        message: With `per_page=${item}`, the page should have five records.
  - id: finds
    title: A record's link leads to its page, at this visitor's size
    given: { size: { choice: [2, 3, 4, 6, 7] }, page: { int: [1, 3] } }
    steps:
      - request: { url: /records/ }
      - documentCookie: "per_page=${size}; path=/"
      - request: { url: "/records/${size * page + 1}/" }
        expect: { status: 302, redirect: "/records/?page=${page + 1}" }
      - request: { url: "/records/${size * page}/" }
        expect: { status: 302, redirect: "/records/?page=${page}" }
  - id: link-default
    title: The link also works with no cookie, or a bad one
    given: { record: { int: [6, 23] }, junk: word }
    steps:
      - each: ["format=vinyl", "per_page=0", "per_page=${junk}"]
        request: { url: "/records/${record}/", headers: { Cookie: "${item}" } }
        expect: { status: 302, redirect: "/records/?page=${ceil(record / 5)}" }
  - title: Only records 1 to 23 exist
    steps:
      - each: [0, 24]
        request: { url: "/records/${item}/" }
        expect: { status: 404 }
      - request: { url: /records/23/ }
        expect: { status: 302, redirect: "/records/?page=5" }
mistakes:
  zero-is-a-number:
    check: bad-size
    when: { exception: ZeroDivisionError }
    message: "`0` is a whole number, but no list can be cut into pages of that size. Check the range as well."
  last-on-the-page:
    check: finds
    when: { url: "/records/${size * page}/", redirect: "/records/?page=${page + 1}" }
    message: Record ${size * page} is the last one on page ${page}, and the link went a page too far. Records count from 1, so round up.
