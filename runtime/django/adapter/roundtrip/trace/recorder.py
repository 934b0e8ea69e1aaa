"""The steps of the request in hand, nested as the calls are."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..channel import Json, limit

if TYPE_CHECKING:
    from .layers import Layer
    from .seen import Sighting

# Deeper steps come only from runaway recursion, and would overflow the stack of whoever reads them.
MAX_DEPTH = 60


@dataclass
class Recording:
    steps: list[Json] = field(default_factory=list)
    open_steps: list[Json] = field(default_factory=list)
    layers: list["Layer"] = field(default_factory=list)
    seen: "Sighting | None" = None
    # The ids of the code that this request is routed to. Watching outlasts a request, but must not show in the next.
    expected: set[int] = field(default_factory=set)
    count: int = 0
    truncated: bool = False
    active: bool = False

    def has_room(self) -> bool:
        # The DEBUG page prints each frame's variables, and the queries which that runs are not the view's.
        if self.open_steps and self.open_steps[-1].get("name") == "technical_500_response":
            return False
        if self.active and (self.count >= limit("traceSteps") or len(self.open_steps) >= MAX_DEPTH):
            self.truncated = True
            return False
        return self.active

    def add(self, step: Json) -> None:
        self.count += 1
        self._siblings().append(step)

    def remove(self, step: Json) -> None:
        siblings = self._siblings()
        siblings[:] = [other for other in siblings if other is not step]

    def _siblings(self) -> list[Json]:
        siblings: list[Json] = self.open_steps[-1]["steps"] if self.open_steps else self.steps
        return siblings

    def open(self, step: Json) -> None:
        self.add(step)
        self.open_steps.append(step)

    def close(self, step: Json) -> None:
        """Also closes the steps inside it whose end was missed."""
        for index in reversed(range(len(self.open_steps))):
            if self.open_steps[index] is step:
                del self.open_steps[index:]
                return


current = Recording()


def begin() -> Recording:
    global current
    current = Recording(active=True)
    return current


def end() -> None:
    current.active = False
