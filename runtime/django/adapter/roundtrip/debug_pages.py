"""Django parses the template of a DEBUG page each time it shows one, which here would take longer than the rest."""

from functools import cache

from django.views import debug


def precompile() -> None:
    parse = cache(debug.DEBUG_ENGINE.from_string)
    vars(debug.DEBUG_ENGINE)["from_string"] = parse
    for name in ("technical_404.html", "technical_500.html", "technical_500.txt"):
        parse(debug.builtin_template_path(name).read_text(encoding="utf-8"))
