"""Keeps the cache and the outbox, which Django holds in memory, in a file, so that they outlive an edit."""

import pickle
import threading
from typing import Any

from django.core import mail
from django.core.cache.backends import locmem

from .channel import Json
from .paths import STATE_DIR

FILE = STATE_DIR / "memory.pickle"

caches: dict[str, Any] = vars(locmem)["_caches"]
expiries: dict[str, Any] = vars(locmem)["_expire_info"]
# Messages from before this load. Only their description is kept: their classes may be the learner's.
_earlier_mail: list[Json] = []
_written = b""


def outbox() -> list[Json]:
    return [*_earlier_mail, *map(_describe, getattr(mail, "outbox", []))]


def restore() -> None:
    global _written
    if FILE.exists():
        saved_caches, saved_expiries, saved_mail = pickle.loads(FILE.read_bytes())
        caches.update(saved_caches)
        expiries.update(saved_expiries)
        vars(locmem)["_locks"].update({name: threading.Lock() for name in caches})
        _earlier_mail.extend(saved_mail)
    _written = _dump()


def save() -> None:
    global _written
    if (dumped := _dump()) != _written:
        STATE_DIR.mkdir(parents=True, exist_ok=True)
        FILE.write_bytes(dumped)
        _written = dumped


def _dump() -> bytes:
    in_use = {name: entries for name, entries in caches.items() if entries}
    return pickle.dumps((in_use, {name: expiries[name] for name in in_use}, outbox()))


def _describe(message: mail.EmailMessage) -> Json:
    return {
        "subject": str(message.subject),
        "body": str(message.body),
        "from": str(message.from_email),
        "to": list(map(str, message.to)),
        "cc": list(map(str, message.cc)),
        "bcc": list(map(str, message.bcc)),
        "replyTo": list(map(str, message.reply_to)),
        "headers": [[str(name), str(value)] for name, value in message.extra_headers.items()],
    }
