import { HttpResponse } from "mini/http";
import { ValueError } from "mini/python/errors";
import { resolveUrl } from "mini/shortcuts";
import { include, path, Resolver404, registerConverter, rePath, resolve, reverse, setUrlconf } from "mini/urls";
import { keywords, show } from "./calls";
import { attempt } from "./probe";

class EvenConverter {
  regex = /[0-9]+/;

  toPython(value) {
    if (Number(value) % 2) throw new ValueError();
    return Number(value);
  }

  toUrl(value) {
    if (!Number.isInteger(value) || value % 2) throw new ValueError();
    return String(value).padStart(2, "0");
  }
}

registerConverter(EvenConverter, "even");

function page() {
  return new HttpResponse();
}

function make({ route, regex, children, app, namespace, kwargs, name }) {
  const inner = children?.map(make);
  const view = inner ? include(app ? [inner, app] : inner, { namespace }) : page;
  return (regex ? rePath : path)(route, view, { kwargs, name });
}

function resolved(url, urlconf) {
  try {
    const match = resolve(url, urlconf);
    return [show([match.args, match.kwargs, match.extraKwargs]), match.route, match.viewName, match.appName];
  } catch (error) {
    if (!(error instanceof Resolver404)) throw error;
    return error.tried.map((chain) => chain.map((entry) => String(entry.pattern)));
  }
}

/** Makes the URLconf that the input describes, then resolves its paths and reverses its names. */
export function answer({ patterns, paths, names }) {
  const urlconf = patterns.map(make);
  setUrlconf(urlconf);
  try {
    return [
      paths.map((url) => attempt(() => resolved(url, urlconf))),
      names.map(([name, options]) => attempt(() => reverse(name, keywords(options)))),
      names.map(([name, options]) => attempt(() => resolveUrl(name, ...(options.args ?? [])))),
    ];
  } finally {
    setUrlconf(null);
  }
}
