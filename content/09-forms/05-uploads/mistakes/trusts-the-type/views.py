from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from .forms import EntryForm

PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"


def plain(lines, status=200):
    return HttpResponse("\n".join(lines), content_type="text/plain; charset=utf-8", status=status)


def home(request):
    return render(request, "home.html")


def describe(request):
    lines = [f"From {request.POST.get('entrant', '')}"]
    for photo in request.FILES.getlist("photos"):
        checksum = 0
        for chunk in photo.chunks():
            checksum += sum(chunk)
        lines.append(f"{photo.name}: {photo.content_type}, {photo.size} bytes, checksum {checksum}")
    return plain(lines)


def enter(request):
    if request.method == "POST":
        form = EntryForm(request.POST, request.FILES)
        if form.is_valid():
            entry = form.cleaned_data
            messages.success(request, f"Entered: {entry['title']} ({entry['photo'].name})")
            return redirect("home")
    else:
        form = EntryForm()
    return render(request, "enter.html", {"form": form})


def verdict(photo):
    if photo.size > 60_000:
        return "too big"
    if photo.content_type != "image/png":
        return "not a PNG"
    return "accepted"


def series(request):
    photos = request.FILES.getlist("photos")
    if not photos:
        return plain(["Choose at least one file."], status=400)
    return plain([f"{photo.name}: {verdict(photo)}" for photo in photos])
