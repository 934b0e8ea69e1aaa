from django.db import IntegrityError, transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from .forms import BookingForm, CanoesForm
from .models import Booking, Loan


def taken():
    return HttpResponse("One of those canoes is already out.", content_type="text/plain", status=409)


def show_jetty(request, form):
    bookings = Booking.objects.prefetch_related("loans")
    return render(request, "jetty.html", {"bookings": bookings, "form": form})


def jetty(request):
    return show_jetty(request, BookingForm())


def lend(party, canoes):
    booking = Booking.objects.create(party=party)
    for canoe in canoes:
        Loan.objects.create(booking=booking, canoe=canoe)


@require_POST
def careless_book(request):
    form = BookingForm(request.POST)
    if not form.is_valid():
        return show_jetty(request, form)
    lend(**form.cleaned_data)
    return redirect("jetty")


@require_POST
def book(request):
    form = BookingForm(request.POST)
    if not form.is_valid():
        return show_jetty(request, form)
    try:
        with transaction.atomic():
            lend(**form.cleaned_data)
    except IntegrityError:
        return taken()
    return redirect("jetty")


@require_POST
@transaction.atomic
def polite_book(request):
    form = BookingForm(request.POST)
    if not form.is_valid():
        return show_jetty(request, form)
    booking = Booking.objects.create(party=form.cleaned_data["party"])
    for canoe in form.cleaned_data["canoes"]:
        if Loan.objects.filter(canoe=canoe).exists():
            return taken()
        Loan.objects.create(booking=booking, canoe=canoe)
    return redirect("jetty")


@require_POST
@transaction.atomic
def new_day(request):
    Booking.objects.all().delete()
    lend("Scouts", [3])
    return redirect("jetty")


def change(request, pk):
    booking = get_object_or_404(Booking, pk=pk)
    form = CanoesForm(request.POST) if request.method == "POST" else CanoesForm()
    if form.is_valid():
        canoes = form.cleaned_data["canoes"]
        if Loan.objects.filter(canoe__in=canoes).exclude(booking=booking).exists():
            return taken()
        Loan.objects.filter(booking=booking).delete()
        for canoe in canoes:
            Loan.objects.create(booking=booking, canoe=canoe)
        return redirect("jetty")
    return render(request, "change.html", {"booking": booking, "form": form})
