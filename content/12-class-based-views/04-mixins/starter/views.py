from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views import View

from .mixins import Logged, MembersOnly, NeverCached, OwnHive
from .models import Hive


def plain(text, status=200):
    return HttpResponse(text, status=status, content_type="text/plain; charset=utf-8")


class Swarms(MembersOnly, View):
    def get(self, request):
        return plain("A swarm is waiting in the vicarage pear tree.")


class Accounts(MembersOnly, Logged, View):
    def get(self, request):
        return plain("£312 in hand.")


class Sites(MembersOnly, NeverCached, View):
    def get(self, request):
        return plain("The hives are behind the old quarry.")


class HiveNotes(View):
    def get(self, request, pk):
        hive = get_object_or_404(Hive, pk=pk)
        return plain(f"Hive {pk}: {hive.notes}")

    def post(self, request, pk):
        hive = get_object_or_404(Hive, pk=pk)
        hive.notes = request.POST.get("notes", "")
        hive.save()
        return redirect(request.path)


class Harvest(View):
    def get(self, request, pk):
        hive = get_object_or_404(Hive, pk=pk)
        return plain(f"Jars from hive {pk}: {hive.jars}")

    def post(self, request, pk):
        hive = get_object_or_404(Hive, pk=pk)
        jars = request.POST.get("jars", "")
        if not jars.isdecimal():
            return plain("Send a whole number of jars.", status=400)
        hive.jars = int(jars)
        hive.save()
        return redirect(request.path)
