from django.http import JsonResponse
from django.views import View


class Refusal(Exception):
    """Raise it anywhere under an ApiView, and the client gets it as JSON."""

    def __init__(self, status, message, fields=None, headers=None):
        super().__init__(message)
        body = {"error": message, "fields": fields} if fields else {"error": message}
        self.response = JsonResponse(body, status=status, headers=headers)


class ApiView(View):
    def dispatch(self, request, *args, **kwargs):
        try:
            return super().dispatch(request, *args, **kwargs)
        except Refusal as refusal:
            return refusal.response
