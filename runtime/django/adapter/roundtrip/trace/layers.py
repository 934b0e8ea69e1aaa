"""A layer is anything that the request enters and a response leaves."""

from typing import Any

from django.http import HttpRequest, HttpResponseBase

from ..channel import Json, present
from ..paths import Location
from . import recorder
from .changes import Picture, compare, picture_request, picture_response
from .watcher import Finish

PASSING_KINDS = ("middleware", "decorator")


def is_response(value: object) -> bool:
    return issubclass(type(value), HttpResponseBase)


class Layer:
    def __init__(self, kind: str, name: str, source: Location | None, request: HttpRequest, owner: object) -> None:
        self.recording = recorder.current
        self.step: Json = present(kind=kind, name=name, source=source, requestChanges=[], responseChanges=[], steps=[])
        self.step["status"] = None
        self.request = request
        # The middleware or the view's instance.
        self.owner = owner
        self.on_entry = picture_request(request)
        self.passed_on = False
        self.from_inside: Picture | None = None
        self.reason: str | None = None
        self.failed = False

    def pass_on(self, picture: Picture | None = None) -> None:
        if not self.passed_on:
            self.passed_on = True
            self._note_request(picture or picture_request(self.request))

    def turn_back(self, status: int) -> None:
        self.step["turnedBack"] = self.reason or f"It answered {status} without passing the request on."

    def finish(self, returned: Any, error: BaseException | None) -> None:
        layers = self.recording.layers
        del layers[layers.index(self) :]
        self.recording.close(self.step)
        if type(returned) is bool and layers and layers[-1].step["kind"] == "decorator":
            return self._withdraw(layers[-1])
        if not self.passed_on:
            self._note_request(picture_request(self.request))
        if not is_response(returned):
            return
        picture = picture_response(returned)
        if self.from_inside is not None and not self.failed:
            self.step["responseChanges"] = compare(self.from_inside, picture)
        if not self.failed:
            self.step["status"] = returned.status_code
            if not self.passed_on and (self.reason or self.step["kind"] in PASSING_KINDS):
                self.turn_back(returned.status_code)
        if layers:
            layers[-1].from_inside = picture

    def _withdraw(self, decorator: "Layer") -> None:
        """What looked like a view was a decorator's test of the request."""
        decorator.step["steps"][-1:] = self.step["steps"]
        decorator.passed_on = False
        self.recording.seen = None

    def _note_request(self, picture: Picture) -> None:
        self.step["requestChanges"] = compare(self.on_entry, picture, of_request=True)


def enter(kind: str, name: str, source: Location | None, request: HttpRequest, owner: object = None) -> Finish | None:
    recording = recorder.current
    if not recording.has_room():
        return None
    layer = Layer(kind, name, source, request, owner)
    if recording.layers and kind != "error-view":
        recording.layers[-1].pass_on(layer.on_entry)
    recording.layers.append(layer)
    recording.open(layer.step)
    return layer.finish


def innermost() -> Layer | None:
    layers = recorder.current.layers
    return layers[-1] if layers and recorder.current.active else None


def owned_by(owner: object) -> Layer | None:
    return next((layer for layer in reversed(recorder.current.layers) if layer.owner is owner), None)
