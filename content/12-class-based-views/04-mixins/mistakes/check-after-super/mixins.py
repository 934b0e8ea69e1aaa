from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache

from .models import Hive


class MembersOnly:
    def dispatch(self, request, *args, **kwargs):
        if not request.user.is_authenticated:
            return redirect_to_login(request.get_full_path())
        return super().dispatch(request, *args, **kwargs)


class Logged:
    def dispatch(self, request, *args, **kwargs):
        print(f"{request.user} asked for {request.path}")
        return super().dispatch(request, *args, **kwargs)


class NeverCached:
    @classmethod
    def as_view(cls, **initkwargs):
        return never_cache(super().as_view(**initkwargs))


class OwnHive:
    hive = None

    def dispatch(self, request, *args, **kwargs):
        self.hive = get_object_or_404(Hive, pk=kwargs["pk"])
        response = super().dispatch(request, *args, **kwargs)
        if self.hive.keeper_id != request.user.pk:
            raise PermissionDenied
        return response
