import datetime
from uuid import UUID

from django import forms
from django.http import JsonResponse
from django.shortcuts import render
from django.template import Context, Template
from django.urls import path
from django.views.decorators.csrf import csrf_exempt

from .building import make_form
from .probe import attempt, probe


def show(value):
    """In the terms that JavaScript has: no `1.0`, no UUID class, and moments in UTC to the millisecond."""
    if isinstance(value, list):
        return [show(item) for item in value]
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        return repr(int(value))
    if isinstance(value, datetime.datetime):
        return (value - datetime.datetime(1970, 1, 1, tzinfo=datetime.UTC)) // datetime.timedelta(milliseconds=1)
    return repr(str(value) if isinstance(value, UUID) else value)


def validate(case, request):
    form = make_form(case)
    return {
        "valid": form.is_valid(),
        "errors": form.errors.as_json(),
        "cleaned": attempt(lambda: [[name, show(value)] for name, value in form.cleaned_data.items()]),
        "changed": form.changed_data,
    }


def draw(case, request):
    return Template(case["source"]).render(Context({"form": make_form(case)}))


class Contact(forms.Form):
    subject = forms.CharField(max_length=20)
    sender = forms.EmailField()
    note = forms.CharField(required=False)


class Upload(Contact):
    field_order = ["attachment"]
    required_css_class = "needed"
    note = None
    attachment = forms.FileField()

    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.fields["sender"].required = False
        self.fields["subject"].widget.attrs["class"] = "wide"


@csrf_exempt
def upload(request):
    form = Upload(request.POST, request.FILES) if request.method == "POST" else Upload(initial={"subject": "Hi"})
    if "json" in request.GET:
        return JsonResponse(form.errors)
    return render(request, "form.html", {"form": form, "other": Contact(prefix="other")})


urlpatterns = [path("validate/", probe(validate)), path("draw/", probe(draw)), path("upload/", upload)]
