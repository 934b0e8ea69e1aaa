"""Values of every kind for templates to print. `samples.ts` is its twin."""

import datetime
from decimal import Decimal

from django.core.exceptions import ObjectDoesNotExist
from django.http import QueryDict
from django.utils.safestring import mark_safe

from .calls import builder


class Book:
    def __init__(self, title, page_count):
        self.title = title
        self.page_count = page_count

    def __str__(self):
        return f"<{self.title}>"

    def __repr__(self):
        return f"Book({self.page_count})"

    def loud_title(self):
        return self.title.upper()

    def page(self, number):
        return number

    def burn(self):
        raise RuntimeError("burnt")

    burn.alters_data = True

    def broken(self):
        raise ValueError("torn")

    def absent(self):
        raise ObjectDoesNotExist("gone")


def moment(text):
    return datetime.datetime.fromisoformat(text)


MAKERS = {
    "safe": mark_safe,
    "decimal": Decimal,
    "float": float,
    "int": int,
    "tuple": lambda items: tuple(build(items)),
    "moment": moment,
    "day": datetime.date.fromisoformat,
    "clock": lambda parts: datetime.time(*parts),
    "span": lambda seconds: datetime.timedelta(seconds=seconds),
    "query": QueryDict,
    "book": lambda parts: Book(*parts),
    "function": lambda result: lambda: build(result),
}

build = builder(MAKERS)
