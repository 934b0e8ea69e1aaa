import { ImproperlyConfigured } from "../core/exceptions";
import { checkOptions } from "../python/options";
import { pythonPattern } from "../python/regex";
import { isPlainObject, typeName } from "../python/values";
import { importModule } from "../utils/module_loading";
import { type Pattern, RegexPattern, RoutePattern } from "./patterns";
import { URLPattern, URLResolver, type Urlconf, type Urlpatterns } from "./resolvers";
import type { GroupCaptures, RouteCaptures } from "./route-types";
import type { Captures, ViewFunction } from "./view-function";

/** What `include` returns. */
export type Included = readonly [urlconf: Urlconf, appName: string | null, namespace: string | null];

export type PathOptions<Extra extends Captures = Captures> = {
  /** What `reverse`, `redirect` and `{% url %}` know this pattern by. */
  name?: string | null;
  /** Further values for the view, beside the captured ones. */
  kwargs?: Extra | null;
};

/**
 * Hands the rest of the path to another URLconf: a module, its dotted path, an array of patterns, or
 * `[patterns, appName]`. A `namespace` needs an app name, which a module gives by exporting `appName`.
 */
export function include(
  urlconf: Urlconf | readonly [Urlpatterns | string, string],
  options: { namespace?: string | null } = {},
): Included {
  checkOptions("include", options, ["namespace"]);
  const { namespace = null } = options;
  const isTuple = Array.isArray(urlconf) && typeof urlconf[1] === "string";
  if (isTuple && urlconf.length !== 2) {
    throw new ImproperlyConfigured(
      namespace
        ? "Cannot override the namespace for a dynamic module that provides a namespace."
        : `Passing a ${urlconf.length}-tuple to include() is not supported. Pass a 2-tuple containing the list of patterns and app_name, and provide the namespace argument to include() instead.`,
    );
  }
  const [given, givenName] = (isTuple ? urlconf : [urlconf, null]) as [Urlconf, string | null];
  const module = typeof given === "string" ? importModule(given) : given;
  const appName = (module as { appName?: string } | undefined)?.appName ?? givenName;
  if (namespace && !appName) {
    throw new ImproperlyConfigured(
      "Specifying a namespace in include() without providing an app_name is not supported. Set the app_name attribute in the included module, or pass a 2-tuple containing the list of patterns and app_name instead.",
    );
  }
  return [given, appName, namespace || appName];
}

function entry(
  makePattern: (isEndpoint: boolean) => Pattern,
  view: unknown,
  options: PathOptions,
): URLPattern | URLResolver {
  try {
    checkOptions("_path", options, ["name", "kwargs"]);
  } catch (error) {
    throw Object.assign(error as Error, {
      advice: "Write `{ name: … }`, and extra values for the view as `{ kwargs: { … } }`.",
    });
  }
  const kwargs = options.kwargs ?? {};
  if (!isPlainObject(kwargs)) throw new TypeError(`kwargs argument must be a dict, but got ${typeName(kwargs)}.`);
  if (typeof view === "function") return new URLPattern(makePattern(true), view as ViewFunction, kwargs, options.name);
  if (Array.isArray(view) && view.length === 3 && !(view[0] instanceof URLPattern || view[0] instanceof URLResolver)) {
    return new URLResolver(makePattern(false), view[0], kwargs, view[1], view[2]);
  }
  if (Array.isArray(view)) throw new TypeError("A list of patterns must be wrapped in include().");
  if (typeof (view as { dispatch?: unknown } | null)?.dispatch === "function") {
    throw new TypeError(`view must be a callable, pass ${typeName(view)}.as_view(), not ${typeName(view)}().`);
  }
  throw new TypeError("view must be a callable or a list/tuple in the case of include().");
}

/**
 * One line of a URLconf: `path("books/<int:pk>/", views.book, { name: "book" })`. The route has no leading slash.
 * What stands in angle brackets reaches the view in its second argument. The first pattern that matches wins.
 */
export function path<Route extends string, Extra extends Captures = Captures>(
  route: Route,
  view: ViewFunction<RouteCaptures<Route> & NoInfer<Extra> & Captures> | Included,
  options: PathOptions<Extra> = {},
): URLPattern | URLResolver {
  if ((route as unknown) instanceof RegExp)
    throw new TypeError("path() takes a route as text. For a regular expression, use rePath().");
  return entry((isEndpoint) => new RoutePattern(String(route), isEndpoint), view, options);
}

/**
 * As `path`, with a regular expression: a `RegExp`, or text in Python's syntax such as `"^(?P<year>[0-9]{4})/$"`.
 * The view gets what the groups captured as text: by name, or by index when no group has a name.
 */
export function rePath<Regex extends string | RegExp, Extra extends Captures = Captures>(
  regex: Regex,
  view: ViewFunction<GroupCaptures<Regex> & NoInfer<Extra> & Captures> | Included,
  options: PathOptions<Extra> = {},
): URLPattern | URLResolver {
  const expression = regex instanceof RegExp ? pythonPattern(regex) : String(regex);
  return entry((isEndpoint) => new RegexPattern(expression, isEndpoint), view, options);
}
