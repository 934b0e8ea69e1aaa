from django.http import HttpResponse


def plain(text, status=200):
    return HttpResponse(text, content_type="text/plain; charset=utf-8", status=status)
