from django.http import HttpResponseNotAllowed


class TinyView:
    http_method_names = ["get", "post", "put", "delete"]

    @classmethod
    def as_view(cls):
        def view(request, **kwargs):
            return cls().dispatch(request, **kwargs)

        return view

    def dispatch(self, request, **kwargs):
        offered = [name for name in self.http_method_names if hasattr(self, name)]
        wanted = request.method.lower()
        if wanted not in offered:
            return HttpResponseNotAllowed([name.upper() for name in offered])
        return getattr(self, wanted)(request, **kwargs)
