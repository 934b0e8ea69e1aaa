import { settings } from "mini/conf";
import * as http from "mini/http";
import { BytesIO } from "mini/io";
import * as json from "mini/json";
import * as urllib from "mini/python/urllib";
import { repr } from "mini/python/values";
import { path, rePath } from "mini/urls";
import * as encoding from "mini/utils/encoding";
import * as utils from "mini/utils/http";
import { build, call, keywords, play, show } from "./calls";
import { attempt, probe } from "./probe";

const MODULES = {
  http,
  utils,
  encoding,
  json,
  urllib: { ...urllib, urlsplit: (url) => Object.values(urllib.urlsplit(url)) },
};

function make([name, args, kwargs]) {
  if (name.includes(":")) return call(http, name, args, kwargs);
  const values = name === "FileResponse" ? [new BytesIO(build(args[0]))] : build(args);
  const options = keywords(kwargs);
  if (options.jsonDumpsParams) options.jsonDumpsParams = keywords(options.jsonDumpsParams);
  return new MODULES.http[name](...values, options);
}

function queryDict(input) {
  const made = make(input.make);
  const target = input.copy ? made.copy() : made;
  return [play(target, input.calls), show(target), show(made)];
}

function response(input) {
  const made = make(input.make);
  const answers = play(made, input.calls);
  const body = attempt(() => show(made.getvalue()));
  return [answers, made.statusCode, made.reasonPhrase, show(made.items()), show(made.cookies), body];
}

function upload(file) {
  return [
    repr(file),
    file.size,
    show([file.charset, file.contentTypeExtra, file.chunks(), file.multipleChunks(), [...file]]),
  ];
}

function respond(request) {
  const input = json.loads(request.body);
  const made = make(input.make);
  play(made, input.calls);
  return made;
}

function echo(request) {
  const before = { ...settings };
  Object.assign(settings, JSON.parse(request.META.get("HTTP_X_SETTINGS", "{}")));
  const answers = play(request, JSON.parse(request.META.get("HTTP_X_CALLS", "[]")));
  const files = attempt(() => request.FILES.lists().flatMap(([, files]) => files.map(upload)));
  Object.assign(settings, before);
  return new http.JsonResponse({ answers, files });
}

export const urlpatterns = [
  path("query-dict/", probe(queryDict)),
  path("response/", probe(response)),
  path(
    "function/",
    probe((input) => show(call(MODULES[input.module], ...input.call))),
  ),
  path(
    "json/",
    probe((input) => json.dumps(json.loads(build(input)))),
  ),
  path("respond/", respond),
  rePath("", echo),
];
