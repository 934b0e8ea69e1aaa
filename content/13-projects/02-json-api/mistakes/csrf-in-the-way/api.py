import json

from django.http import JsonResponse
from django.utils.decorators import method_decorator
from django.views import View
from django.views.decorators.csrf import csrf_exempt

from .models import Key


class Refusal(Exception):
    """Raise it anywhere under an ApiView, and the client gets it as JSON."""

    def __init__(self, status, message, fields=None, headers=None):
        super().__init__(message)
        body = {"error": message, "fields": fields} if fields else {"error": message}
        self.response = JsonResponse(body, status=status, headers=headers)


def read_json(request):
    if request.content_type != "application/json":
        raise Refusal(415, "Send application/json.")
    try:
        data = json.loads(request.body)
    except ValueError:
        raise Refusal(400, "That is not JSON.")
    if not isinstance(data, dict):
        raise Refusal(400, "Send a JSON object.")
    return data


def require_key(request):
    scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
    key = Key.objects.filter(secret=secret).first() if scheme.lower() == "bearer" else None
    if key is None:
        raise Refusal(401, "Send a key that we know.", headers={"WWW-Authenticate": "Bearer"})
    if not key.may_write:
        raise Refusal(403, "This key may not make changes.")


# No cookie gives any rights here, so a forged request has nothing to borrow.
@method_decorator(csrf_exempt, name="options")
class ApiView(View):
    def dispatch(self, request, *args, **kwargs):
        try:
            if request.method not in ("GET", "HEAD", "OPTIONS"):
                require_key(request)
            return super().dispatch(request, *args, **kwargs)
        except Refusal as refusal:
            return refusal.response

    def http_method_not_allowed(self, request, *args, **kwargs):
        allowed = super().http_method_not_allowed(request, *args, **kwargs).headers["Allow"]
        raise Refusal(405, f"{request.method} is not allowed here.", headers={"Allow": allowed})
