from django.template import Library

register = Library()


@register.filter
def pounds(pence):
    return f"£{pence / 100:.2f}"


@register.simple_tag
def total(price, quantity):
    return price * quantity


@register.simple_block_tag
def shout(content):
    return f"{content}!"


@register.inclusion_tag("tag.html")
def badge(label):
    return {"label": label}
