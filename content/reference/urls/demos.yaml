reversing:
  steps:
    - request: { url: /reversing/ }
      expect:
        json:
          args: "/shop/items/7/"
          kwargs: "/shop/items/7/"
          instance: "/outlet/items/7/"
          current_app: "/outlet/items/7/"
          query: "/shop/?q=tea+%26+jam"
          fragment: "/shop/#offers"
          converter: "/floors/G/"
          bad argument: "raises NoReverseMatch"
          no namespace: "raises NoReverseMatch"
resolving:
  steps:
    - request: { url: /resolving/ }
      expect:
        json:
          func: true
          route: "outlet/items/<int:pk>/"
          url_name: "item"
          view_name: "outlet:item"
          args: []
          kwargs: {"sale": true, "pk": 7}
          captured_kwargs: {"pk": 7}
          extra_kwargs: {"sale": true}
          app_name: "shop"
          namespace: "outlet"
append-slash:
  steps:
    - request: { url: /shop/items/7, follow: true }
      expect: { chain: [301, 200], url: /shop/items/7/ }
