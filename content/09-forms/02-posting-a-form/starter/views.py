from django.contrib import messages
from django.shortcuts import redirect, render

from .notices import NOTICES, add_notice, find_notice


def board(request):
    return render(request, "board.html", {"notices": NOTICES})


def careless_pin(request):
    if request.POST:
        add_notice(request.POST["text"])
        return render(request, "board.html", {"notices": NOTICES})
    return render(request, "pin.html")


def pin(request):
    error = ""
    if request.method == "POST":
        text = request.POST.get("text", "").strip()
        if text:
            add_notice(text)
            messages.success(request, "Your notice is up.")
            return redirect("board")
        error = "Write something first."
    return render(request, "pin.html", {"error": error})


def take_down(request, number):
    notice = find_notice(number)
    return render(request, "take_down.html", {"notice": notice})
