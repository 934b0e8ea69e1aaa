from itertools import count

NOTICES = [{"id": 1, "text": "Found: one wellington, left foot"}]
ids = count(2)


def add_notice(text):
    NOTICES.append({"id": next(ids), "text": text})


def find_notice(notice_id):
    """The notice with this id, or None."""
    return next((notice for notice in NOTICES if notice["id"] == notice_id), None)
