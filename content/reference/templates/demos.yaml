variables:
  steps:
    - request: { url: /sheets/variables/ }
      expect:
        body: |-
          variable: Ada
          key: 30
          index: tea
          call: Hello
          missing: []
          none: None
          escaped: &lt;b&gt;Hot tea&lt;/b&gt;
          chain: TEA
          comment: ab
conditions:
  steps:
    - request: { url: /sheets/conditions/ }
      expect:
        body: |-
          if: some
          false: no
          logic: yes
          in: yes
          is: yes
          firstof: Ada
loops:
  steps:
    - request: { url: /sheets/loops/ }
      expect:
        body: |-
          for: bun;jam;tea;
          pairs: name=mint;height=30;
          empty: none
          counter: 123
          revcounter: 321
          last: tea/jam/bun
          parentloop: 1122
          cycle: aba
          resetcycle: aaa
          ifchanged: herb;tree;
          regroup: herb=2;tree=1;
links:
  steps:
    - request: { url: "/sheets/links/?q=tea&page=2" }
      expect:
        body: |-
          url: /sheets/loops/
          url as: []
          querystring: ?q=tea&amp;page=3
          querystring None: ?q=tea
          static: /static/site.css
          get_static_prefix: /static/
          get_media_prefix: /media/
other-tags:
  steps:
    - request: { url: /sheets/other-tags/ }
      expect:
        body: |-
          with: 3
          autoescape: <b>Hot tea</b>
          filter: HI ADA
          comment: ab
          verbatim: {{ name }}
          templatetag: {%
          spaceless: <p><b>a b</b></p>
          now: UTC
          widthratio: 75
choices:
  steps:
    - request: { url: /sheets/choices/ }
      expect:
        body: |-
          default: none
          default_if_none: 0
          yesno: unset
          pluralize: cups
          pluralize with endings: berries
text:
  steps:
    - request: { url: /sheets/text/ }
      expect:
        body: |-
          lower: tea
          upper: ADA
          capfirst: Time for more tea
          title: Time For More Tea
          cut: timeformoretea
          slugify: cafe-bar
          truncatechars: time f…
          truncatewords: time for …
          wordcount: 4
          wordwrap: time for<br>more tea
          linenumbers: 1. red<br>2. blue
          ljust: [Ada ]
          rjust: [ Ada]
          center: [ Ada ]
          addslashes: it\'s
          urlencode: a/b%20%26%20c
          iriencode: /caf%C3%A9/?a=1
          phone2numeric: 0800-832
          pprint: {'height': 30, 'name': 'mint'}
numbers:
  steps:
    - request: { url: /sheets/numbers/ }
      expect:
        body: |-
          add: 5
          add text: Adam
          divisibleby: True
          floatformat: 1234.57
          floatformat negative: 3
          floatformat grouped: 1,234.57
          filesizeformat: 2.5 MB
          stringformat: 003
          get_digit: 4
lists:
  steps:
    - request: { url: /sheets/lists/ }
      expect:
        body: |-
          length: 3
          first: tea
          last: bun
          random: a
          join: tea, jam, bun
          slice: tea,jam
          make_list: 1-2-3
          dictsort: dill;oak;sage;
          dictsortreversed: sage;oak;dill;
dates:
  steps:
    - request: { url: /sheets/dates/ }
      expect:
        body: |-
          date: March 1, 2030
          days: 1 01 1st Fri Friday
          months: 3 03 Mar March
          years: 30 2030
          whole: 2030-03-01T14:05:00+00:00
          literal: 1st of March
          time: 14:05:00
          twelve hours: 2:05 p.m.
          timesince: 1 week, 2 days
          timeuntil: 1 week, 2 days
html:
  steps:
    - request: { url: /sheets/html/ }
      expect:
        body: |-
          safe: <b>Hot tea</b>
          safeseq: <,>
          escape: &lt;b&gt;Hot tea&lt;/b&gt;
          escapeseq: &lt;,&gt;
          force_escape: &amp;lt;
          escapejs: it\u0027s
          json_script: <script id="data" type="application/json">["\u003C", "\u003E"]</script>
          striptags: Hot tea
          linebreaks: <p>red<br>blue</p>
          linebreaksbr: red<br>blue
          truncatechars_html: <b>Hot …</b>
          truncatewords_html: <b>Hot …</b>
          urlize: <a href="https://example.test" rel="nofollow">https://example.test</a>
          urlizetrunc: <a href="https://example.test" rel="nofollow">https://exa…</a>
          unordered_list: <li>tea</li><li>jam</li><li>bun</li>
own:
  steps:
    - request: { url: /sheets/own/ }
      expect:
        body: |-
          filter: £2.50
          simple_tag: 6
          simple_block_tag: tea!
          inclusion_tag: <b>new</b>
order:
  steps:
    - request: { url: /order/ }
      expect:
        elements: { title: Order - Nursery, b: new, "input[name=csrfmiddlewaretoken]": { count: 1 } }
