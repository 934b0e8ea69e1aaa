from django.http import HttpResponse


def counter(request):
    sender = request.headers.get("X-Sender", "stranger")
    if request.method == "POST":
        text = f"Thank you, {sender}. We will deliver: {request.body.decode()}"
        return HttpResponse(text, content_type="text/plain", status=202)
    text = f"Good morning, {sender}."
    return HttpResponse(text, content_type="text/plain", headers={"X-Next-Collection": "17:30"})


def scale(request):
    if request.method != "POST":
        return HttpResponse(status=405, headers={"Allow": "POST"})
    size = len(request.body)
    if size == 0:
        return HttpResponse("There is no letter.", content_type="text/plain", status=400)
    stamps = 1 if size <= 20 else 2
    return HttpResponse(f"{size} bytes", content_type="text/plain", headers={"X-Stamps": stamps})
