from importlib import import_module

from django.core.cache import cache
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

QUESTIONS = [
    ("Which planet is nearest the Sun?", "Mercury"),
    ("What is the capital of Australia?", "Canberra"),
    ("Which element has the symbol W?", "Tungsten"),
    ("Who wrote Persuasion?", "Jane Austen"),
    ("Which river flows through Budapest?", "Danube"),
]


def quiz(request):
    answered = request.session.get("answered", 0)
    question = QUESTIONS[answered][0] if answered < len(QUESTIONS) else None
    return render(request, "quiz.html", {"number": answered + 1, "question": question})


@require_POST
def answer(request):
    answered = request.session.get("answered", 0)
    if answered < len(QUESTIONS):
        correct = QUESTIONS[answered][1]
        if request.POST.get("answer", "").strip().lower() == correct.lower():
            request.session["score"] = request.session.get("score", 0) + 1
        request.session.update({"answered": answered + 1, "revealed": correct})
    return redirect("/")


@require_POST
def power_cut(request):
    lines = []
    for name in ["db", "cache", "cached_db", "file", "signed_cookies"]:
        engine = import_module(f"django.contrib.sessions.backends.{name}")
        before = engine.SessionStore()
        before["score"] = 7
        before.save()
        cache.clear()
        after = engine.SessionStore(before.session_key)
        lines.append(f"{name}: {after.get('score', 'lost')}")
        after.delete()
    return HttpResponse("\n".join(lines), content_type="text/plain")
