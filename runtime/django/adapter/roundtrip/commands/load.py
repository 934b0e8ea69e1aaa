"""Starts a project in an interpreter that has never seen one."""

import importlib
import random

from django.core.handlers.wsgi import WSGIHandler

from .. import channel, database, memory_state, problems, project
from ..console import CONSOLE
from ..trace import probes

application: WSGIHandler


def main() -> None:
    global application

    channel.options.update(channel.receive()[0])
    # Every copy of the memory holds the same state of the generator.
    random.seed()
    problem = None
    try:
        memory_state.restore()
        importlib.import_module("app")
        project.configure()
        project.install_apps()
        database.prepare()
        handler, application = project.make_application()
        probes.watch_application(handler)
    except BaseException as error:
        problem = problems.describe(error, "load")
    CONSOLE.finish_line()
    channel.answer(problem)
