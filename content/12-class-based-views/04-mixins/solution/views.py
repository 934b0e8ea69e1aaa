from django.http import HttpResponse
from django.shortcuts import redirect
from django.views import View

from .mixins import Logged, MembersOnly, NeverCached, OwnHive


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


class HiveNotes(MembersOnly, OwnHive, View):
    def get(self, request, pk):
        return plain(f"Hive {pk}: {self.hive.notes}")

    def post(self, request, pk):
        self.hive.notes = request.POST.get("notes", "")
        self.hive.save()
        return redirect(request.path)


class Harvest(MembersOnly, OwnHive, View):
    def get(self, request, pk):
        return plain(f"Jars from hive {pk}: {self.hive.jars}")

    def post(self, request, pk):
        jars = request.POST.get("jars", "")
        if not jars.isdecimal():
            return plain("Send a whole number of jars.", status=400)
        self.hive.jars = int(jars)
        self.hive.save()
        return redirect(request.path)
