from django.http import HttpResponse


def counter(request):
    sender = request.headers.get("X-Sender", "stranger")
    if request.method == "POST":
        text = f"Thank you, {sender}. We will deliver: {request.body.decode()}"
        return HttpResponse(text, content_type="text/plain", status=202)
    text = f"Good morning, {sender}."
    return HttpResponse(text, content_type="text/plain", headers={"X-Next-Collection": "17:30"})


def scale(request):
    return HttpResponse("The scale is out of order.", content_type="text/plain", status=503)
