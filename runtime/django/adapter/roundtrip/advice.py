"""Plain words for the exceptions that learners meet most."""

import re
import traceback

from . import channel
from .trace.showing import message_of

# Each pattern is searched in "Name: message", followed by a new line and the line of code that is to blame.
REMOVED = {
    "url": (
        r"cannot import name '(url|patterns)' from 'django(.conf)?.urls'|No module named 'django.conf.urls.defaults'"
        r"|NameError: name '(?P<called>url|patterns)' is.*\n.*\b(?P=called)\("
    ),
    "renderToResponse": r"^\w+: .*(name|attribute) 'render_to_response'",
    "isAjax": r"Request' object has no attribute 'is_ajax'",
    "requestREQUEST": r"Request' object has no attribute 'REQUEST'",
    "rawPostData": r"Request' object has no attribute 'raw_post_data'",
    "requestItem": r"Request' object is not subscriptable",
    "hasKey": r"'(QueryDict|MultiValueDict|dict)' object has no attribute 'has_key'",
    "isAuthenticatedCall": r"'bool' object is not callable\n.*is_(authenticated|anonymous)\s*\(",
    "requestContext": r"context must be a dict rather than (Request)?Context",
    "middlewareClasses": r"NameError: name 'MIDDLEWARE_CLASSES'",
    "urlresolvers": r"No module named 'django.core.urlresolvers'|cannot import name 'urlresolvers'",
    "mimetype": r"unexpected keyword argument 'mimetype'",
    "uploadAsDict": r"UploadedFile' object is not subscriptable",
}

# The blame falls on a `def` line when Django itself failed to call the view or to use its result.
AT_A_DEFINITION = r"\n\s*(async )?def "

# `\1` stands for the first group.
ADVICE = {
    r"didn't return an HttpResponse object. It returned None": (
        "Every path through a view must end in `return` with a response."
    ),
    r"^AttributeError: '(\w+)' object has no attribute '\w+'" + AT_A_DEFINITION: (
        r"The view returned a `\1`, not a response. Wrap it in `HttpResponse(...)` or `JsonResponse(...)`."
    ),
    r"^MultiValueDictKeyError: (.*)": r"The request has no value named \1. `.get()` gives a default instead.",
    r"This QueryDict instance is immutable": "The request's own data cannot be changed. Change a `.copy()` of it.",
    r"View.__init__\(\) takes 1 positional argument": "A URLconf needs `TheClass.as_view()`, not the class itself.",
    r"^TypeError: (\w+)\(\) got an unexpected keyword argument '(\w+)'.*" + AT_A_DEFINITION: (
        r"The URL pattern passes `\2`, so `\1` needs a parameter of that name."
    ),
    r"^TypeError: (\w+)\(\) missing \d+ required positional.*" + AT_A_DEFINITION: (
        r"`\1` has a parameter that its URL pattern does not capture."
    ),
    r"^TypeError: (\w+)\(\) takes 0 positional arguments.*" + AT_A_DEFINITION: (
        r"A view is given the request: write `def \1(request):`."
    ),
    r"^TemplateDoesNotExist": "Template names are relative to the `templates/` folder.",
    r"^NoReverseMatch": "Compare the name and the arguments with the patterns in `urls.py`.",
    r"does not appear to have any patterns.*\n.*\breverse\(": (
        "This line runs while the URLconf is still loading, so there are no routes yet. "
        "In place of `reverse`, use `reverse_lazy`, which waits until the URL is needed."
    ),
    r"does not appear to have any patterns": "`urls.py` must define a list named `urlpatterns`.",
    r"No module named '(views|models|forms|middleware)'": r"The project is a package: write `from . import \1`.",
    r"No module named 'django.contrib.(admin|gis|postgres|flatpages|redirects|sitemaps|syndication)": (
        r"`django.contrib.\1` is left out here, to keep the download small."
    ),
    r"^ModuleNotFoundError": "Only Django, Python's standard library and the project's own files can be imported here.",
    r"^RecursionError": "A function or a template keeps calling itself, and nothing ends it.",
    r"^MemoryError": "The code asked for more memory than the engine has. Look for something that grows without end.",
    r"^(IndentationError|TabError)": "The lines of one block must start with the same spaces.",
    r"can't start new thread": "Python in a browser has one thread.",
}


def advise(error: BaseException, line: str) -> str | None:
    text = f"{type(error).__name__}: {' '.join(message_of(error).splitlines())}\n{line}"
    for key, pattern in REMOVED.items():
        if re.search(pattern, text):
            return str(channel.options["removedApis"][key])
    for pattern, advice in ADVICE.items():
        if match := re.search(pattern, text):
            return match.expand(advice)
    return _suggest_name(error)


def _suggest_name(error: BaseException) -> str | None:
    if not isinstance(error, NameError | AttributeError | ImportError):
        return None
    summary = "".join(traceback.TracebackException.from_exception(error, limit=0).format_exception_only())
    if match := re.search(r"Did you mean:? '([\w.]+)'", summary):
        return f"Did you mean `{match[1]}`?"
    if type(error) is NameError:
        return f"Nothing here is called `{error.name}`. Check its spelling, or import it at the top of the file."
    return None
