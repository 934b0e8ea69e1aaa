class FloorConverter:
    regex = "[G1-9]"

    def to_python(self, text):
        floor = 0 if text == "G" else int(text)
        if floor > 4:
            raise ValueError("The shop is not that tall")
        return floor

    def to_url(self, floor):
        return "G" if floor == 0 else str(floor)
