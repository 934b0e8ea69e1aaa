"""Each template that is rendered, with what was passed to it."""

from types import FrameType
from typing import Any

from django.template.base import Template

from ..channel import present
from ..paths import locate
from . import layers, recorder
from .showing import show
from .watcher import Finish, watch


def install() -> None:
    watch(Template._render, _rendering)  # type: ignore[attr-defined]


def _rendering(frame: FrameType) -> Finish | None:
    recording, template = recorder.current, frame.f_locals["self"]
    name = str(template.name or "<string>")
    source = locate(template.origin.name, 1)
    layer = layers.innermost()
    # The templates behind Django's widgets and error pages are its own business.
    is_internal = not source and (name.startswith("django/forms/") or (layer and layer.step["kind"] == "error-view"))
    if is_internal or not recording.has_room():
        return None
    context = [[str(key), show(value)] for key, value in _passed(frame).items()]
    step = present(kind="template", name=name, source=source, context=context, steps=[])
    recording.open(step)
    return lambda rendered, error: recording.close(step)


def _passed(frame: FrameType) -> dict[str, Any]:
    caller = frame.f_back
    if caller is None or caller.f_code.co_qualname == "ExtendsNode.render":
        return {}
    context = frame.f_locals["context"]
    includer = caller.f_back
    if includer and includer.f_code.co_qualname == "IncludeNode.render":
        return dict(includer.f_locals["values"])
    processors = vars(context).get("_processors_index")
    # The first layer holds True, False and None.
    own = [values for index, values in enumerate(context.dicts) if index not in (0, processors)]
    return {key: value for values in own for key, value in values.items()}
