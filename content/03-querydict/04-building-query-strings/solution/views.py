from django.http import HttpResponse
from django.utils.http import urlencode


def plain(lines):
    return HttpResponse("\n".join(lines), content_type="text/plain; charset=utf-8")


def glued(request):
    skill = request.GET.get("skill", "")
    return plain([f"/jobs/?skill={skill}&page=2"])


def jobs(request):
    query = request.GET.copy()
    query["page"] = "2"
    return plain([f"/jobs/?{query.urlencode()}"])


def flattened(request):
    filters = request.GET.dict()
    return plain([f"/jobs/?{urlencode(filters)}"])


def readings(request):
    query = request.GET
    return plain([
        "items:  " + " ".join(f"{key}={value}" for key, value in query.items()),
        "values: " + " ".join(query.values()),
        "lists:  " + " ".join(f"{key}={'|'.join(values)}" for key, values in query.lists()),
    ])


def remove_links(request):
    filters = request.GET.copy()
    filters.pop("page", None)
    links = []
    for key, values in filters.lists():
        for unwanted in values:
            query = filters.copy()
            query.setlist(key, [value for value in values if value != unwanted])
            links.append(f"/jobs/?{query.urlencode()}")
    return plain(links)
