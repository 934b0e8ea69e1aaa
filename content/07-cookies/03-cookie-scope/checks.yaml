given:
  group: word
  hosts:
    choice:
      - [physics.example.test, history.example.test]
      - [example.test, music.example.test]
      - [law.example.test, example.test]
checks:
  - id: everywhere
    title: A choice made on one host shows on another
    steps:
      - request: { url: "http://${hosts[0]}/timetable/choose/?group=${group}" }
        expect: { body: "You are in group ${group}" }
      - request: { url: "http://${hosts[1]}/timetable/" }
        expect: { body: "Timetable for group ${group}" }
      - request: { url: "http://${hosts[1]}/timetable/" }
        visitor: second
        expect: { body: No group chosen }
  - title: The choice is not sent outside the timetable
    steps:
      - request: { url: "http://${hosts[0]}/timetable/choose/?group=${group}" }
      - each: [/, /library/]
        request: { url: "http://${hosts[0]}${raw(item)}" }
        expect: { body: { lacks: "${group}" } }
        message: This page lists the cookies that it was sent, and the group should not be among them.
  - id: forget
    title: Forgetting on one host forgets on all
    steps:
      - request: { url: "http://${hosts[0]}/timetable/choose/?group=${group}" }
      - request: { url: "http://${hosts[1]}/timetable/forget/" }
        expect: { body: Group forgotten }
      - each: "${hosts}"
        request: { url: "http://${item}/timetable/" }
        expect: { body: No group chosen }
  - id: old-cookie
    title: An old cookie does not hide a new choice
    given: { old: word }
    steps:
      - each: "${hosts}"
        setCookie: { name: group, value: "${old}", domain: "${item}", path: / }
      - request: { url: "http://${hosts[0]}/timetable/choose/?group=${group}" }
      - each: "${hosts}"
        request: { url: "http://${item}/timetable/" }
        expect: { body: "Timetable for group ${group}" }
mistakes:
  delete-then-set:
    check: everywhere
    step: 1
    when: { setCookies: { group: { value: "${group}", maxAge: 0 } } }
    message: A response holds one cookie of each name, so the delete and the new value were merged into one header, with `Max-Age=0`.
  delete-misses:
    check: forget
    when: { body: "Timetable for group ${group}" }
    message: The cookie survived. A delete must name the same `domain` and the same `path` as the cookie that it is aimed at.
  same-name:
    check: old-cookie
    when: { body: "Timetable for group ${old}" }
    message: Both cookies are called `group`. The old one has the shorter path, so it comes last in the header and wins.
