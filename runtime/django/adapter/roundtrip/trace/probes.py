"""Puts every probe in place."""

from django.core.handlers.base import BaseHandler

from . import errors, middleware, routing, storage, templates, views, watcher


def install() -> None:
    watcher.install()
    for part in (middleware, routing, views, errors, templates, storage):
        part.install()


def watch_application(handler: BaseHandler) -> None:
    """For the code that only a loaded project brings."""
    middleware.watch_hooks(handler)
    storage.watch_session_stores()
