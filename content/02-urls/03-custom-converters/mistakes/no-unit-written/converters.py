class ColourConverter:
    regex = "[0-9a-f]{6}"

    def to_python(self, text):
        return [int(text[at : at + 2], 16) for at in (0, 2, 4)]

    def to_url(self, colour):
        return "".join(f"{channel:02x}" for channel in colour)


class PercentConverter:
    regex = "[0-9]{1,3}"

    def to_python(self, text):
        if int(text) > 100:
            raise ValueError("more than the whole tin")
        return int(text)

    def to_url(self, percent):
        return str(percent)


class VolumeConverter:
    regex = "[0-9]+m?l"

    def to_python(self, text):
        millilitres = int(text[:-2]) if text.endswith("ml") else int(text[:-1]) * 1000
        if millilitres == 0:
            raise ValueError("an empty tin")
        return millilitres

    def to_url(self, millilitres):
        if millilitres % 1000 == 0:
            return f"{millilitres // 1000}l"
        return str(millilitres)
