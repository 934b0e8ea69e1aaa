import json

from django.core.serializers.json import DjangoJSONEncoder


def shop(request):
    return {"shop": f"<{request.path}>", "word": "the processor's"}


class SetEncoder(DjangoJSONEncoder):
    def default(self, value):
        return sorted(value) if isinstance(value, set) else super().default(value)


class BoxingSerializer:
    def dumps(self, data):
        return json.dumps([data]).encode()

    def loads(self, stored):
        return json.loads(stored)[0]
