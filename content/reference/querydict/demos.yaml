reading:
  steps:
    - request: { url: "/reading/?size=S&size=M&note=&page=2" }
      expect:
        json:
          get: "M"
          "get, missing": null
          "get, default": "red"
          "get, blank": ""
          required: "2"
          "required, missing": "raises MultiValueDictKeyError"
          getlist: ["S", "M"]
          "getlist, missing": []
          "getlist, default": ["red"]
          present: true
everything:
  steps:
    - request: { url: "/everything/?size=S&size=M&page=2" }
      expect:
        json:
          count: 2
          keys: ["size", "page"]
          values: ["M", "2"]
          items: [["size", "M"], ["page", "2"]]
          lists: [["size", ["S", "M"]], ["page", ["2"]]]
          dict: {"size": "M", "page": "2"}
          all values: {"size": ["S", "M"], "page": ["2"]}
          urlencode: "size=S&size=M&page=2"
changing:
  steps:
    - request: { url: "/changing/?size=S&size=M&page=2" }
      expect:
        json:
          set: "size=L&page=2"
          setlist: "size=L&size=XL&page=2"
          appendlist: "size=S&size=M&size=L&page=2"
          update: "size=S&size=M&page=2&page=3"
          setdefault: "size=S&size=M&page=2&sort=new"
          setlistdefault: "size=S&size=M&page=2"
          remove: "page=2"
          pop: "page=2"
          popitem: "size=S&size=M"
          clear: ""
returned:
  steps:
    - request: { url: "/returned/?size=S&size=M&page=2" }
      expect:
        json:
          pop: ["2"]
          "pop, missing": "raises KeyError"
          "pop, default": null
          popitem: ["page", ["2"]]
          setdefault: "M"
          setlistdefault: ["S", "M"]
making:
  steps:
    - request: { url: /making/ }
      expect:
        json:
          repeated: ["1", "2"]
          decoded: "tea & jam"
          bare key: ""
          semicolon: "1;b=2"
          encoding: "café"
          mutable: "1"
          fromkeys: "a=1&a=1&b=1"
          urlencode: "next=%2Fa+b%2F"
          safe: "next=/a%20b/"
immutable:
  steps:
    - request: { url: "/immutable/?page=2" }
      expect: { status: 500, exception: AttributeError }
