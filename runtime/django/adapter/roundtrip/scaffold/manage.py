"""Django's commands for this project. Start with `python manage.py runserver`."""

import os
import sys


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    try:
        from django.core.management import execute_from_command_line
    except ModuleNotFoundError:
        sys.exit("Django is not installed. Run: python -m pip install -r requirements.txt")

    from config.first_run import prepare_new_database

    # `runserver` starts this script again after each edit, with RUN_MAIN set.
    if sys.argv[1:2] in (["runserver"], ["migrate"]) and "RUN_MAIN" not in os.environ:
        prepare_new_database()
    execute_from_command_line(sys.argv)


if __name__ == "__main__":
    main()
