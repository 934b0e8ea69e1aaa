from dataclasses import dataclass
from datetime import UTC, datetime


@dataclass
class Place:
    latitude: float
    longitude: float


SIGHTINGS = [
    {
        "bird": "Rüppell's warbler",
        "count": 1,
        "seen": datetime(2029, 5, 4, 5, 40, tzinfo=UTC),
        "place": Place(52.95, 1.05),
    },
    {
        "bird": "Avocet",
        "count": 34,
        "seen": datetime(2029, 5, 6, 7, 15, tzinfo=UTC),
        "place": Place(52.25, 1.62),
    },
    {
        "bird": "Bittern",
        "count": 2,
        "seen": datetime(2029, 5, 9, 4, 55, tzinfo=UTC),
        "place": Place(51.15, -2.78),
    },
]
