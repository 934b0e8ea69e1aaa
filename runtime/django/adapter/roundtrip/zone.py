"""`time.tzset`, which Pyodide lacks. Django calls it to make TIME_ZONE the local time of the process."""

import os
import time
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from .channel import send


def tzset() -> None:
    name = os.environ.get("TZ", "UTC")
    zone, year = ZoneInfo(name), time.gmtime().tm_year
    seasons = [datetime(year, month, 1, tzinfo=zone) for month in (1, 7)]
    (standard, standard_name), (summer, summer_name) = sorted(
        (int((moment.utcoffset() or timedelta()).total_seconds()), moment.tzname()) for moment in seasons
    )
    names = (standard_name, summer_name)
    vars(time).update(timezone=-standard, altzone=-summer, daylight=int(standard != summer), tzname=names)
    send({"type": "zone", "zone": {"id": name, "standardOffset": standard, "names": names}})


def install() -> None:
    vars(time)["tzset"] = tzset
