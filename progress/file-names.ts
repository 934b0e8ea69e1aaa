import { isLitter } from "@/course/project-files";
import { LANGUAGE_NAMES, type Language, languageOfPath } from "@/runtime/protocol/project";

const LONGEST_PATH = 200;

/** Whether `path`, on any system, could name something other than a file inside the project's folder. */
export function leavesProject(path: string): boolean {
  return /^[a-z]:|[\\\0]/i.test(path) || path.split("/").some((part) => ["", ".", ".."].includes(part));
}

/** The path among `others` that is `path`, or a folder on its way, or that needs `path` to be a folder. */
export function clashOf(path: string, others: string[]): string | undefined {
  return others.find((other) => other === path || other.startsWith(`${path}/`) || path.startsWith(`${other}/`));
}

/** A path as it was meant by whoever typed it. */
export function tidyPath(typed: string): string {
  const parts = typed.normalize("NFC").split(/[/\\]/);
  return parts
    .map((part) => part.trim())
    .join("/")
    .replace(/^(\.?\/)+/, "");
}

/** Why a file cannot be given this path, or null. It must survive a download to Windows or macOS, and an import. */
export function objectionTo(path: string, others: string[], language: Language): string | null {
  if (path === "" || path.endsWith("/")) return "Give the file a name, such as `templates/about.html`.";
  if (path.length > LONGEST_PATH) return `A path can have at most ${LONGEST_PATH} characters.`;
  if (/[<>:"|?*\p{Cc}]/u.test(path)) return 'A name cannot hold any of `< > : " | ? *`, or a control character.';
  if (leavesProject(path)) return `\`${path}\` is not a path inside the project.`;
  const reserved = path.split("/").find((part) => isLitter(part) || /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(part));
  if (reserved) return `\`${reserved}\` is a name that tools or systems keep for themselves.`;
  const taken = others.find((other) => clashOf(path.toLowerCase(), [other.toLowerCase()]));
  if (taken) return `There is already a file \`${taken}\`.`;
  const written = languageOfPath(path);
  if (written && written !== language) {
    return `\`${path}\` would be ${LANGUAGE_NAMES[written]}, and this code is ${LANGUAGE_NAMES[language]}.`;
  }
  return null;
}
