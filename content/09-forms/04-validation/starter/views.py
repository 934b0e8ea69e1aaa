from django.contrib import messages
from django.shortcuts import redirect, render

from .forms import BookingForm


def book(request):
    if request.method == "POST":
        form = BookingForm(request.POST)
        if form.is_valid():
            stay = form.cleaned_data["leave"] - form.cleaned_data["arrive"]
            messages.success(request, f"Booked. Nights: {stay.days}.")
            return redirect("book")
    else:
        form = BookingForm()
    return render(request, "book.html", {"form": form})
