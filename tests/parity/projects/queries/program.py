"""Runs programs written as JSON. tests/parity/generators/programs.ts describes their form."""

import datetime
import operator
import re
from decimal import Decimal

from django.contrib.auth import models as auth
from django.core.paginator import Paginator
from django.db import connection, models, transaction
from django.db.models import functions
from django.forms.models import model_to_dict

from . import models as app

NAMES = {
    **vars(models),
    **vars(functions),
    **vars(auth),
    **vars(app),
    "Decimal": Decimal,
    "date": datetime.date,
    "datetime": datetime.datetime.fromisoformat,
    "Paginator": Paginator,
    "model_to_dict": model_to_dict,
    "list": list,
    "len": len,
    "str": str,
    "transaction": transaction,
}
OPERATORS = {
    "or": operator.or_,
    "and": operator.and_,
    "not": operator.invert,
    "plus": operator.add,
    "minus": operator.sub,
    "times": operator.mul,
    "divided_by": operator.truediv,
    "at": operator.getitem,
    "slice": lambda rows, start, end: rows[start:end],
    "assign": setattr,
}
# The order of a set of rows, which follows their hashes, and where an object lives.
ACCIDENTAL = re.compile(r", \{<.*|(?<=<)django\.contrib[\w.]*\.| at 0x\w+")


def evaluate(term, names):
    if isinstance(term, list):
        return [evaluate(item, names) for item in term]
    if not isinstance(term, dict):
        return term
    if "atomic" in term:
        with transaction.atomic():
            return evaluate(term["atomic"], names)
    if "attempt" in term:
        return attempt(lambda: evaluate(term["attempt"], names))
    if "let" in term:
        names[term["let"]] = evaluate(term["be"], names)
        return None
    if "from" not in term:
        return {key: evaluate(item, names) for key, item in term.items()}
    value = names[term["from"]]
    for step in term["steps"]:
        if isinstance(step, str):
            value = getattr(value, step)
            continue
        name, args, kwargs = evaluate(step, names)
        if name in OPERATORS:
            value = OPERATORS[name](value, *args)
        else:
            value = (getattr(value, name) if name else value)(*args, **kwargs)
    return value


def shown(value):
    if isinstance(value, models.Model):
        fields = [getattr(value, field.attname) for field in value._meta.fields]
        return {"row": type(value).__name__, "values": shown(fields)}
    if isinstance(value, dict):
        return [[str(key), shown(item)] for key, item in value.items()]
    if isinstance(value, set):
        return sorted(value)
    if isinstance(value, (list, tuple, range, models.QuerySet)) or hasattr(value, "__next__"):
        return [shown(item) for item in value]
    if isinstance(value, datetime.datetime):
        return value.isoformat()
    return value if value is None or isinstance(value, (bool, int, float, str)) else str(value)


def attempt(action):
    try:
        return shown(action())
    except Exception as error:
        return {"error": type(error).__name__, "message": ACCIDENTAL.sub("", str(error))}


def run_and_undo(program, request):
    names = dict(NAMES)
    answers = []
    statements = []

    def note(execute, sql, params, many, context):
        statements.append([re.sub(r'"s\w*_x\d+"', "name", sql), *map(repr, params or [])])
        return execute(sql, params, many, context)

    with transaction.atomic():
        with connection.execute_wrapper(note):
            for term in program:
                answers.append(attempt(lambda term=term: evaluate(term, names)))
        transaction.set_rollback(True)
    return {"answers": answers, "statements": statements}
