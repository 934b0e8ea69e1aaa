import * as forms from "mini/forms";
import { JsonResponse } from "mini/http";
import { typeName } from "mini/python/values";
import { Context, Template } from "mini/template";
import { path } from "mini/urls";
import { probe } from "./probe";

const rendered = (source, values) => String(new Template(source).render(new Context(values)));

const SAMPLES = {
  "a whole float": () => rendered("{{ half }}", { half: 4 / 2 }),
  "a key that is a number": () => new JsonResponse({ b: 1, 10: 2 }).text,
  microseconds: () =>
    rendered('{{ when|date:"u" }}', { when: new forms.DateTimeField().clean("2030-01-01 00:00:00.123456") }),
  "an offset": () => rendered("{{ when.hour }}", { when: new Date("2030-01-01T09:00+01:00") }),
  "a UUID": () => typeName(new forms.UUIDField().clean("0".repeat(32))),
  "the identity of text": () =>
    rendered("{% if a is b %}same{% endif %}", { a: "tea pot", b: JSON.parse('"tea pot"') }),
  "a camel-cased key": () => rendered("{{ book.page_count }}", { book: { pageCount: 3 } }),
};

export const urlpatterns = [
  path(
    "sample/",
    probe((name) => SAMPLES[name]()),
  ),
];
