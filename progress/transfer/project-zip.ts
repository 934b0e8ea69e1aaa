import { zipSync } from "fflate";
import { encodeUtf8 } from "@/runtime/protocol/bytes";
import type { Language, ProjectFile, TextFile } from "@/runtime/protocol/project";
import { leavesProject } from "../file-names";
import { bytesOf } from "../work-archive";
import type { Snapshot } from "./share-link";

/** Beside `app/`, so that an import knows the project's name and its first request. */
export const MANIFEST = "roundtrip.json";
export const MANIFEST_VERSION = 1;

/** Typed in the unpacked folder. */
export const COMMANDS: Record<Language, string[]> = {
  python: ["python -m pip install -r requirements.txt", "python manage.py runserver"],
  typescript: ["roundtrip run app scenario.json"],
};

const EXPLANATIONS: Record<Language, string> = {
  python: `Then open http://127.0.0.1:8000/. It needs Python 3.10 or later, best in a virtual environment.

Your code is in \`app/\`, and the settings are in \`config/settings.py\`. The first start makes \`db.sqlite3\` and loads any
starting rows from \`app/fixtures/\`. After you change a model, run \`python manage.py makemigrations app\` and
\`python manage.py migrate\`.`,
  typescript: `\`roundtrip\` is the command that comes with Roundtrip's source. It sends the requests in \`scenario.json\` to your code in
\`app/\`, and prints each exchange. Add steps there to send more. To get the command, run \`npm link\` in a built checkout.`,
};

export function folderName(name: string): string {
  return (name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["project"]).join("-");
}

function readme({ name, language }: Snapshot): string {
  const commands = COMMANDS[language].map((command) => `    ${command}`).join("\n");
  const title = name.replace(/[\\`*_[\]<>#&]/g, "\\$&");
  const back = "To bring the project back, import this folder or a zip of it in Roundtrip's playground.";
  return `# ${title}\n\n${commands}\n\n${EXPLANATIONS[language]}\n\n${back}\n`;
}

function jsonFile(path: string, value: unknown): TextFile {
  return { path, text: `${JSON.stringify(value, null, 2)}\n` };
}

/** One folder with the project as `app/`, and around it what runs it. For Python that is the engine's `scaffold`. */
export function writeProjectZip(snapshot: Snapshot, scaffold: TextFile[] = []): Uint8Array {
  const { name, language, open, request, files } = snapshot;
  const all: ProjectFile[] = [
    // The scaffold comes from a sandbox in which the project's code has run.
    ...scaffold.filter(({ path }) => !leavesProject(path)),
    language === "python"
      ? { path: "app/__init__.py", text: "" }
      : jsonFile("scenario.json", { steps: [{ request: { ...request, follow: true } }] }),
    jsonFile(MANIFEST, { version: MANIFEST_VERSION, name, open, request }),
    ...files.map((file) => ({ ...file, path: `app/${file.path}` })),
  ];
  const folder = folderName(name);
  return zipSync({
    [`${folder}/README.md`]: encodeUtf8(readme(snapshot)),
    ...Object.fromEntries(all.map((file) => [`${folder}/${file.path}`, bytesOf(file)])),
  });
}
