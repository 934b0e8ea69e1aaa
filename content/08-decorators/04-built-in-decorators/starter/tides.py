from math import cos, pi

harbour = {"level": 3.2, "warning": "No warnings today."}


def table(units="m"):
    """A month of high waters, by a rule of thumb. Not for navigation."""
    lines = []
    for day in range(1, 31):
        hours, minutes = divmod((320 + day * 50) % 745, 60)
        metres = 4.4 + 0.8 * cos(2 * pi * day / 14.8)
        height = f"{metres * 3.28:.1f} ft" if units == "ft" else f"{metres:.1f} m"
        lines.append(f"Day {day}: {hours:02}:{minutes:02}, {height}")
    return "\n".join(lines)
