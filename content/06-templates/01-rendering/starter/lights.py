from dataclasses import dataclass


@dataclass
class Light:
    name: str
    built: int
    metres: int
    flashes: int
    keepers: list

    def range_in_miles(self):
        """How far away the horizon is, from the height of the lamp."""
        return round(2.07 * self.metres**0.5)


LIGHTS = {
    "skerry": Light("Skerry Rock", 1844, 40, 2, [
        {"name": "Morag Bain", "phone": "01632 960101"},
        {"name": "Ewan Tulloch", "phone": "01632 960102"},
    ]),
    "gannet": Light("Gannet Head", 1871, 85, 3, [
        {"name": "Alun Rees", "phone": "01632 960213"},
        {"name": "Priya Nair", "phone": "01632 960214"},
    ]),
    "longsand": Light("Long Sand", 1902, 23, 4, [
        {"name": "Hilda Marsh", "phone": "01632 960376"},
        {"name": "Tom Okafor", "phone": "01632 960377"},
    ]),
}
