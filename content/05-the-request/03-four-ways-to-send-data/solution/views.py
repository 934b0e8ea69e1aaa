from django.http import HttpResponse, HttpResponseNotAllowed


def plain(*lines, status=200):
    return HttpResponse("\n".join(lines), content_type="text/plain; charset=utf-8", status=status)


def water(request, plot):
    return plain(
        f"path:   plot {plot}",
        f"query:  {request.GET.urlencode()}",
        f"body:   {request.POST.urlencode()}",
        f"header: {request.headers.get('X-Gardener', '')}",
    )


def gate(request):
    if request.POST:
        return plain("The gate swings open.")
    return plain("The gate is shut. POST to open it.")


def harvest(request, plot):
    if request.method != "POST":
        return HttpResponseNotAllowed(["POST"])
    gardener = request.headers.get("X-Gardener")
    if not gardener:
        return plain("Who is this?", status=403)
    crops = ", ".join(request.POST.getlist("crop")) or "nothing"
    verb = "would pick" if request.GET.get("preview") == "yes" else "picked"
    return plain(f"{gardener} {verb} {crops} on plot {plot}")
