import type { HttpRequest } from "../http";
import { listProjectFiles } from "../lifecycle/project-files";
import { importModule } from "../utils/module_loading";

/** The project's template of this name, rendered; null when it has none. */
export function renderErrorTemplate(
  name: string,
  context: Record<string, unknown>,
  request?: HttpRequest,
): string | null {
  // Looking first spares a project without templates the download of the template engine.
  if (!listProjectFiles().some((path) => `/${path}`.endsWith(`/${name}`))) return null;
  const { getTemplate } = importModule<typeof import("../template/loader")>("django.template.loader");
  let template: ReturnType<typeof getTemplate>;
  try {
    template = getTemplate(name);
  } catch (error) {
    if (error instanceof Error && error.name === "TemplateDoesNotExist") return null;
    throw error;
  }
  return String(template.render(context, request));
}
