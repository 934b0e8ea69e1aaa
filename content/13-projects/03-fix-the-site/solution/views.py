from django.http import HttpResponseRedirect
from django.shortcuts import render

from .members import current_member
from .models import Notice


def board(request):
    member = current_member(request)
    if request.method == "POST":
        if member is None:
            return HttpResponseRedirect("/login/")
        if text := request.POST.get("text", "").strip():
            Notice.objects.create(member=member, text=text)
        return HttpResponseRedirect("/")
    return render(request, "board.html", {"member": member, "notices": Notice.objects.order_by("-pk")})


def search(request):
    q = request.GET.get("q", "")
    notices = Notice.objects.filter(text__icontains=q).order_by("-pk")
    return render(request, "search.html", {"member": current_member(request), "q": q, "notices": notices})


def poster(request):
    design = {"words": request.GET.get("words", "Swap shop this Saturday"), "colour": "#1f5f6b"}
    return render(request, "poster.html", {"member": current_member(request), "design": design})
