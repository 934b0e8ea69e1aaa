from django.http import HttpResponse


def plain(*lines, status=200):
    return HttpResponse("\n".join(lines), content_type="text/plain; charset=utf-8", status=status)


def listen(request):
    return plain(
        "headers: " + request.headers.get("x-player-name", "missing"),
        "META:    " + request.META.get("HTTP_X_PLAYER_NAME", "missing"),
        "address: " + request.META["REMOTE_ADDR"],
    )


def found_us(request):
    return plain("You came from " + request.META.get("HTTP_REFERRER", "nowhere"))


def review(request):
    return plain(
        "header:   " + request.META.get("CONTENT_TYPE", ""),
        "type:     " + request.content_type,
        "encoding: " + (request.encoding or "the default"),
    )


def bonus_episode(request):
    key = request.headers.get("X-Member-Key")
    if not key:
        return plain("Members only.", status=403)
    forwarded = request.headers.get("X-Forwarded-For")
    address = forwarded.split(",")[0].strip() if forwarded else request.META["REMOTE_ADDR"]
    return plain(f"Playing for {key} at {address}")
