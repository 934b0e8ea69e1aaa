from django import template
from django.template.defaultfilters import stringfilter
from django.utils.html import conditional_escape, format_html
from django.utils.safestring import mark_safe

register = template.Library()


@register.filter
@stringfilter
def with_suffix(value, suffix="!"):
    return f"{value}{suffix}"


@register.filter(is_safe=True)
@stringfilter
def twice(value):
    return f"{value}{value}"


@register.filter
def is_tea(value, kind):
    return kind == "tea"


@register.filter(needs_autoescape=True)
def bold(value, autoescape=True):
    return mark_safe(f"<b>{conditional_escape(value) if autoescape else value}</b>")


@register.simple_tag
def greet(name, opening_words="Hi"):
    return format_html("{}, {}", opening_words, name)


@register.simple_tag(takes_context=True)
def read(context, name):
    return context.get(name, "<none>")


@register.simple_tag
def count(*values):
    return len(values)


@register.simple_tag
def tally(*args, **kwargs):
    return f"{len(args)} {','.join(kwargs)}"


@register.simple_tag
def options(**kwargs):
    return ",".join(kwargs)


@register.inclusion_tag("parts/item.html")
def show_item(item):
    return {"item": item}


@register.simple_block_tag
def box(content, kind="plain"):
    return format_html('<div class="{}">{}</div>', kind, content)


class Shout(template.Node):
    def __init__(self, body):
        self.body = body

    def render(self, context):
        return self.body.render(context).upper()


@register.tag
def shout(parser, token):
    body = parser.parse(["endshout"])
    parser.delete_first_token()
    return Shout(body)


class Keep(template.Node):
    def __init__(self, nodelist):
        self.nodelist = nodelist

    def render(self, context):
        return self.nodelist.render(context)


@register.tag
def keep(parser, token):
    nodelist = parser.parse(["endkeep"])
    parser.delete_first_token()
    return Keep(nodelist)
