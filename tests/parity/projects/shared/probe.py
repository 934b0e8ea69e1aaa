import json

from django.http import HttpResponse
from django.views.decorators.csrf import csrf_exempt


def attempt(action):
    """What `action` returns, or the name and message of what it raises."""
    try:
        return action()
    except Exception as error:
        return {"error": type(error).__name__, "message": str(error)}


def probe(function):
    """A view that answers a JSON list of inputs with the list of what `function(input, request)` gives."""

    @csrf_exempt
    def view(request):
        answers = [attempt(lambda case=case: function(case, request)) for case in json.loads(request.read())]
        return HttpResponse(json.dumps(answers))

    return view
