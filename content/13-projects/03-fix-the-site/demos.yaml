# Mabel is the first visitor, and Rufus the second.
search-script:
  steps:
    - &login-page { request: { url: /login/ } }
    - &as-mabel { submit: { fields: { name: mabel, password: samphire1952 } } }
    - request:
        url: /search/
        query: { q: "<script>document.querySelector('h1').textContent = 'Rufus can read: ' + document.cookie</script>" }
      expect: { elements: { h1 script: { count: 1 } } }
poster-script:
  question: The words are turned into a JSON string, quotes escaped and all. Rufus puts `</script>` and some HTML in them. What does the browser make of his HTML?
  steps:
    - request:
        url: /poster/
        query: { words: "</script><h2 id=closed>Closing down. Send your savings to Rufus.</h2><script>//" }
  choices:
    - label: Part of the string, shown as text
      expect: { elements: { "#closed": null } }
    - label: Part of the page
      expect: { elements: { "#closed": { count: 1 } } }
foreign-next:
  steps:
    - request: { url: "/login/?next=http://evil.test/" }
    - submit: { fields: { name: mabel, password: samphire1952 }, follow: true }
      expect: { url: "http://evil.test/" }
typed-cookie:
  steps:
    - { visitor: second, deleteCookie: sessionid }
    - { visitor: second, setCookie: { name: member, value: mabel } }
    - visitor: second
      request: { url: /account/ }
      expect: { elements: { "#who": mabel } }
read-password:
  steps:
    - *login-page
    - *as-mabel
    - visitor: second
      request: { url: /login/ }
      capture: { stored: { table: app_member, column: password, where: { name: mabel } } }
    - visitor: second
      submit: { fields: { name: mabel, password: "${stored}" }, follow: true }
      expect: { elements: { "#who": mabel } }
her-photo:
  steps:
    - *login-page
    - *as-mabel
    - &account { request: { url: /account/ } }
    - submit: { files: [{ field: photo, name: me.png, type: image/png, base64: "iVBORw0KGgoAAAANSUhEUgAAAAkAAAAJCAIAAABv85FHAAAAOElEQVR42mO4//E7LsQAZ90Mnw1B6HJwCWRpFLnvV1xxymHXh9M+225vCAeNwQDnICN0M5H1QRAAl0W9PVhY2kwAAAAASUVORK5CYII=" }], follow: true }
      expect: { elements: { img.photo: { count: 1 } } }
his-photo:
  steps:
    - &his-login-page { visitor: second, request: { url: /login/ } }
    - &as-rufus { visitor: second, submit: { fields: { name: rufus, password: low-tide } } }
    - &his-account { visitor: second, request: { url: /account/ } }
    - visitor: second
      submit: { files: [{ field: photo, name: me.png, type: image/png, base64: "iVBORw0KGgoAAAANSUhEUgAAAAkAAAAJCAIAAABv85FHAAAAOUlEQVR42mP4cH8LLsRwwlweiNBEIYIMcAlBQUE4CZFmgFBYSQZkQ+AIxT6sCK8+uOlo7kTYhxUBAHozm5kHI6V8AAAAAElFTkSuQmCC" }] }
      expect: { files: { count: 1 } }
    - *account
his-page:
  steps:
    - *his-login-page
    - *as-rufus
    - *his-account
    - visitor: second
      submit:
        files:
          - field: photo
            name: prize.html
            type: image/png
            text: "<h1></h1><script>document.querySelector('h1').textContent = 'Rufus can read: ' + document.cookie</script>"
    - request: { url: /media/photos/prize.html }
      expect: { status: 200, contentType: text/html }
forged-form:
  steps:
    - *login-page
    - *as-mabel
    - request: { url: "http://rufus.example.test/" }
    - submit: { follow: true }
      expect: { elements: { "input[name=email]": { value: rufus@evil.test } } }
