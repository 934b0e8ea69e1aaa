import json

from django.http import HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.views import View

from .models import Task


def as_json(task):
    return {"id": task.pk, "title": task.title}


def title_in(request):
    try:
        return json.loads(request.body)["title"]
    except (ValueError, KeyError, TypeError):
        return None


class Tasks(View):
    def get(self, request):
        return JsonResponse({"tasks": [as_json(task) for task in Task.objects.order_by("id")]})

    # Choose POST in the request bar, and compose the JSON body {"title": "Oil the gate"}.
    def post(self, request):
        title = title_in(request)
        if not isinstance(title, str):
            return JsonResponse({"error": "Send an object with a title."}, status=400)
        task = Task.objects.create(title=title)
        return JsonResponse(as_json(task), status=201, headers={"Location": reverse("task", args=[task.pk])})


class OneTask(View):
    def get(self, request, pk):
        return JsonResponse(as_json(get_object_or_404(Task, pk=pk)))

    def delete(self, request, pk):
        get_object_or_404(Task, pk=pk).delete()
        return HttpResponse(status=204)
