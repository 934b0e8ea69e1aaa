from django.http import HttpResponse, HttpResponseNotAllowed


class TinyView:
    http_method_names = ["get", "post", "put", "delete"]

    @classmethod
    def as_view(cls):
        def view(request, **kwargs):
            return HttpResponse("Not written yet.", status=501)

        return view
