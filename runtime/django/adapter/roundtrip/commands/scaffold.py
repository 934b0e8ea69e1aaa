"""Gives what a project needs to run under `manage.py`: the files in `scaffold/`, and its migrations."""

import importlib
from io import StringIO
from pathlib import Path

import django
from django.apps import apps
from django.core.management import CommandError, call_command

from .. import channel, problems, project
from ..paths import APP_DIR, APP_PREFIX

SCAFFOLD = Path(__file__).parent.parent / "scaffold"


def main() -> None:
    channel.options.update(channel.receive()[0])
    files = _read(SCAFFOLD, "**/*.py")
    files["requirements.txt"] = f"Django~={django.get_version()}\n"
    problem = None
    try:
        files |= _make_migrations()
    except BaseException as error:
        problem = problems.describe(error, "load")
    channel.answer({"files": [{"path": path, "text": text} for path, text in files.items()], "problem": problem})


def _make_migrations() -> dict[str, str]:
    importlib.import_module("app")
    project.configure()
    project.install_apps()
    labels = [config.label for config in apps.get_app_configs() if f"{config.path}/".startswith(APP_PREFIX)]
    if labels:
        output = StringIO()
        try:
            call_command("makemigrations", *labels, interactive=False, include_header=False, stdout=output)
        except SystemExit:
            # It ends so where it would have to ask a question about the project's earlier migrations.
            raise CommandError(output.getvalue().strip()) from None
    return _read(APP_DIR.parent, "app/**/migrations/*.py")


def _read(folder: Path, pattern: str) -> dict[str, str]:
    return {str(path.relative_to(folder)): path.read_text(encoding="utf-8") for path in sorted(folder.glob(pattern))}
