import { checkKeywords } from "../python/keywords";
import { repr } from "../python/repr";
import { isPlainObject, isText } from "../python/types";
import type { SafeString } from "../utils/safestring";
import { configuredEngines } from "./configured-engines";
import type { ContextData } from "./context";
import { LoadedTemplate, type RequestArgument } from "./loaded-template";
import { templateName, templateNotFound } from "./template-files";

type Using = { using?: string | null };

/** Loads a template by its path inside `templates/`. Throws `TemplateDoesNotExist` when there is none. */
export function getTemplate(name: string, options: Using = {}): LoadedTemplate {
  return selectTemplate([name], options);
}

/** Loads the first of the named templates that exists. */
export function selectTemplate(names: readonly string[], options: Using = {}): LoadedTemplate {
  if (isText(names)) {
    throw new TypeError(
      `select_template() takes an iterable of template names but got a string: ${repr(names)}. Use get_template() if you want to load a single template by name.`,
    );
  }
  checkKeywords("select_template", options, ["using"]);
  const engines = configuredEngines(options.using);
  for (const name of names) {
    for (const engine of engines) {
      const template = engine.findTemplate(templateName(name));
      if (template) return new LoadedTemplate(template);
    }
  }
  throw templateNotFound(
    names.map(templateName),
    engines.flatMap((engine) => engine.folders),
  );
}

/** Loads a template and renders it. Pass the request too if it needs `user`, `messages` or `{% csrf_token %}`. */
export function renderToString(
  name: string | readonly string[],
  context?: ContextData | null,
  request?: RequestArgument,
): SafeString {
  const options: Using = isPlainObject(request) ? (request as Using) : {};
  checkKeywords("render_to_string", options, ["request", "using"]);
  return selectTemplate(Array.isArray(name) ? name : [name], { using: options.using }).render(context, request);
}
