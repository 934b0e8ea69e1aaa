"""Builds a form class from a description in JSON. `building.ts` is its twin."""

import datetime
from decimal import Decimal

from django import forms
from django.core import validators
from django.core.files.uploadedfile import SimpleUploadedFile
from django.http import QueryDict
from django.utils.safestring import mark_safe

from .calls import builder


def no_jam(value):
    if "jam" in str(value):
        raise forms.ValidationError(["No <jam>.", forms.ValidationError("Not %(value)s.", "jam", {"value": "jam"})])


MAKERS = {
    "safe": mark_safe,
    "decimal": Decimal,
    "moment": datetime.datetime.fromisoformat,
    "day": datetime.date.fromisoformat,
    "clock": lambda parts: datetime.time(*parts),
    "query": QueryDict,
    "file": lambda parts: SimpleUploadedFile(parts[0], parts[1].encode()),
    "function": lambda result: lambda: build(result),
    "int": lambda _: int,
    "no_jam": lambda _: no_jam,
    "widget": lambda parts: getattr(forms, parts[0])(**build(parts[1])),
    "validator": lambda parts: getattr(validators, parts[0])(*build(parts[1:])),
    "ready_validator": lambda name: getattr(validators, name),
}

build = builder(MAKERS)


class Hooks(forms.Form):
    def clean_first_name(self):
        value = self.cleaned_data["first_name"]
        if value == "tea":
            raise forms.ValidationError("No tea & no %(what)s.", code="tea", params={"what": "<coffee>"})
        return [value]

    def clean(self):
        if self.errors and "first_name" in self.fields:
            self.add_error("first_name", mark_safe("<b>Look again.</b>"))
        if len(self.cleaned_data) != 1:
            raise forms.ValidationError("Not one.", code="count")


def make_form(case):
    fields = {name: getattr(forms, kind)(**build(options)) for name, kind, options in case["fields"]}
    base = Hooks if case.get("hooks") else forms.Form
    return type("Sample", (base,), {**fields, **case.get("attributes", {})})(**build(case.get("options", {})))
