from django.http import HttpResponse

# Kept in memory for this lesson. A real site would use its database.
CLOSED = set()
TOTALS = {"vehicles": 0}


def plain(text, status=200):
    return HttpResponse(text, content_type="text/plain; charset=utf-8", status=status)
