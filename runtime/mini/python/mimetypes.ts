import { EXTENSIONS } from "./mime-types-table";

const TYPES = new Map(
  Object.entries(EXTENSIONS).flatMap(([type, extensions]) => extensions.split(" ").map((one) => [one, type] as const)),
);
const COMPRESSIONS = new Map(Object.entries({ gz: "gzip", Z: "compress", bz2: "bzip2", xz: "xz", br: "br" }));
const SHORT_FORMS = new Map(
  Object.entries({ svgz: "svg.gz", tgz: "tar.gz", taz: "tar.gz", tz: "tar.gz", tbz2: "tar.bz2", txz: "tar.xz" }),
);

/** Python's `mimetypes.guess_type`: the type that a file's name suggests, and its compression. */
export function guessType(name: string): [type: string | null, compression: string | null] {
  const extensions = name
    .replace(/^(.*\/)?\.*/s, "")
    .split(".")
    .slice(1);
  const last = extensions.pop() ?? "";
  extensions.push(...(SHORT_FORMS.get(last.toLowerCase()) ?? last).split("."));
  const compression = COMPRESSIONS.get(extensions.at(-1) as string) ?? null;
  return [TYPES.get(extensions.at(compression ? -2 : -1)?.toLowerCase() ?? "") ?? null, compression];
}
