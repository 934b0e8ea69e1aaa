import { type Catalogue, type Entry, entriesOfModule, membersOfClasses } from "./catalogue";
import { chainBefore, withoutArguments } from "./source-text";

/** An entry, or a class of the learner's, of which we know only the bases that are Django's. */
export type Known = Entry & { bases?: string[] };

const MAX_DEPTH = 8;
const UPLOADED_FILE = "django.core.files.uploadedfile.UploadedFile";

/** What these names nearly always hold, for when the code does not say. */
const BY_CONVENTION = new Map([
  ["request", "django.http.request.HttpRequest"],
  ["response", "django.http.response.HttpResponse"],
  ["form", "django.forms.forms.Form"],
]);

const PROJECT_MODULES = new Map([
  ["models", "django.db.models.base.Model"],
  ["forms", "django.forms.forms.Form"],
]);

/** Guesses what an expression is from the file's imports, classes and assignments. `code` has its literals masked. */
export class Inference {
  readonly imports = new Map<string, Known>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly code: string,
  ) {
    if (/^\s*import django\b/m.test(code)) this.imports.set("django", { kind: "module", type: "django" });
    for (const [, path = "", list = ""] of code.matchAll(/^[ \t]*from ([\w.]+) import (\([^)]*|.*)/gm)) {
      const entries = entriesOfModule(catalogue, path);
      const base = PROJECT_MODULES.get(path.replace(/^(app)?\./, ""));
      for (const [, name = "", alias] of list.matchAll(/(\w+)(?:\s+as\s+(\w+))?/g)) {
        const known: Known | undefined = base ? { kind: "class", type: base } : entries.get(name);
        if (known) this.imports.set(alias ?? name, known);
      }
    }
  }

  /** What the expression that ends at `end` is. */
  resolve(end: number, depth = 0): Known | undefined {
    const [head, ...links] = chainBefore(this.code, end);
    if (!head || depth > MAX_DEPTH) return undefined;
    let known = this.resolveName(head, end, depth);
    let previous = head;
    for (const link of links) {
      if (previous === "FILES" && (link === "[]" || link === "get")) {
        known = {
          ...this.membersOf(known).get(link),
          kind: link === "get" ? "function" : "value",
          type: UPLOADED_FILE,
        };
      } else if (link === "()") {
        known = known && known.kind !== "value" ? { kind: "value", type: known.type, bases: known.bases } : undefined;
      } else {
        known = this.membersOf(known).get(link);
      }
      previous = link;
    }
    return known;
  }

  membersOf(known: Known | undefined): Map<string, Entry> {
    if (!known || known.kind === "function") return new Map();
    if (known.kind === "module") return entriesOfModule(this.catalogue, known.type ?? "");
    return membersOfClasses(this.catalogue, known.bases ?? [known.type ?? ""]);
  }

  private resolveName(name: string, offset: number, depth: number): Known | undefined {
    if (name === "self" || name === "super") {
      const enclosing = [...this.code.slice(0, offset).matchAll(/^class \w+(\([^)]*\))?/gm)].at(-1);
      return enclosing && { kind: name === "self" ? "value" : "class", bases: this.basesOf(enclosing, depth) };
    }
    const defined = new RegExp(`^class ${name}\\b(\\([^)]*\\))?`, "m").exec(this.code);
    if (defined) return { kind: "class", bases: this.basesOf(defined, depth) };
    const assigned = this.resolveAssignment(name, offset, depth);
    if (assigned?.type || assigned?.bases) return assigned;
    const type = BY_CONVENTION.get(name);
    return this.imports.get(name) ?? (type ? { kind: "value", type } : undefined);
  }

  private resolveAssignment(name: string, offset: number, depth: number): Known | undefined {
    const assignments = [...this.code.slice(0, offset).matchAll(new RegExp(`^[ \\t]*${name} *= *(?!=)`, "gm"))];
    for (const assignment of assignments.reverse()) {
      const end = this.endOfStatement(assignment.index + assignment[0].length);
      if (end < offset) return this.resolve(end, depth + 1);
    }
    return undefined;
  }

  /** The offset after the last character of code in the statement that goes on from `start`. */
  private endOfStatement(start: number): number {
    let lineEnd = start;
    let statement: string;
    do {
      const next = this.code.indexOf("\n", lineEnd + 1);
      lineEnd = next < 0 ? this.code.length : next;
      statement = this.code.slice(start, lineEnd);
    } while (lineEnd < this.code.length && /[([{]$/.test(withoutArguments(statement)));
    return start + statement.replace(/[^\w)\]]+$/, "").length;
  }

  private basesOf(definition: RegExpExecArray, depth: number): string[] {
    const list = definition[1] ?? "";
    const listStart = definition.index + definition[0].length - list.length;
    return [...list.matchAll(/[\w.]+/g)].flatMap((base) => {
      const known = this.resolve(listStart + base.index + base[0].length, depth + 1);
      return known?.bases ?? known?.type ?? [];
    });
  }
}
