import math

from django import template

register = template.Library()


@register.filter
def pounds(pence):
    if not isinstance(pence, int):
        return "Ask for a price"
    return f"£{pence / 100:.2f}"


@register.simple_tag
def packets_for(plants, per_packet, spare=0):
    return math.ceil((plants + spare) / per_packet)


@register.inclusion_tag("parts/calendar.html")
def calendar(sow):
    months = [
        {"letter": letter, "sow": number in sow}
        for number, letter in enumerate("JFMAMJJASOND", start=1)
    ]
    return {"months": months}


@register.filter
def distance(centimetres):
    if not isinstance(centimetres, int):
        return "not known"
    if centimetres < 100:
        return f"{centimetres} cm"
    return f"{centimetres / 100:g} m"


@register.inclusion_tag("parts/rating.html")
def rating(score, out_of=5):
    return {"marks": [index < score for index in range(out_of)]}
