import { AttributeError } from "../../python/errors";
import { strip } from "../../python/strings";
import { TemplateSyntaxError } from "../exceptions";
import type { Origin } from "../origin";
import { normalizePath } from "../template-files";

/** Resolves a name that starts with `./` or `../` against the template that it stands in. Quotes are kept. */
export function resolveRelativeName(written: string, { templateName }: Origin, mayBeItself: boolean): string {
  const name = strip(written, `'"`);
  if (!/^\.\.?\//.test(name)) return written;
  if (templateName === null) throw new AttributeError("'NoneType' object has no attribute 'lstrip'");
  const resolved = normalizePath(templateName.slice(0, templateName.lastIndexOf("/") + 1) + name);
  if (resolved.startsWith("../")) {
    throw new TemplateSyntaxError(
      `The relative path '${written}' points outside the file hierarchy that template '${templateName}' is in.`,
    );
  }
  if (!mayBeItself && resolved === templateName) {
    throw new TemplateSyntaxError(
      `The relative path '${written}' was translated to template name '${templateName}', the same template in which the tag appears.`,
    );
  }
  return /^(["']).*\1$/s.test(written) ? `"${resolved}"` : resolved;
}
