import type { editor } from "monaco-editor";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { STANDARD_LIBRARY } from "@/runtime/protocol/standard-library";
import { loadAssets } from "@/runtime/sandbox/browser-assets";
import type { Mark } from "../../session/marks";
import type { Monaco } from "./load-monaco";

/**
 * Unknown names and modules, misspelt members and a missing `new`: faults that will also fail when the code runs.
 * Other type errors are left unmarked, since the course is about requests and such code often works.
 */
const SLIP_CODES = new Set([2304, 2305, 2307, 2348, 2551, 2552, 2588, 2724]);

let typesLoaded: Promise<void> | null = null;

async function loadTypes({ typescript }: Monaco): Promise<void> {
  const defaults = typescript.typescriptDefaults;
  // `Marks` decides when to show a fault, so Monaco must not show any by itself.
  defaults.setModeConfiguration({ completionItems: true, hovers: true, signatureHelp: true });
  defaults.setEagerModelSync(true);
  defaults.setCompilerOptions({
    target: typescript.ScriptTarget.ESNext,
    module: typescript.ModuleKind.ESNext,
    moduleResolution: typescript.ModuleResolutionKind.NodeJs,
    lib: STANDARD_LIBRARY.map((name) => `lib.${name}.d.ts`),
    strictNullChecks: true,
    allowNonTsExtensions: true,
    allowImportingTsExtensions: true,
  });
  const assets = await loadAssets();
  const types: Record<string, string> = JSON.parse(decodeUtf8(await assets.read("mini/types.json")));
  defaults.setExtraLibs(Object.entries(types).map(([filePath, content]) => ({ filePath, content })));
}

/** Gives the editor `mini`'s types. Must be called before the first TypeScript model is made. */
export function supportTypeScript(monaco: Monaco): Promise<void> {
  typesLoaded ??= loadTypes(monaco).catch((error: unknown) => {
    typesLoaded = null;
    throw error;
  });
  return typesLoaded;
}

export async function findSlips(monaco: Monaco, models: Map<string, editor.ITextModel>): Promise<Mark[]> {
  await supportTypeScript(monaco);
  const own = [...models].filter(([, model]) => model.getLanguageId() === "typescript");
  const worker = await (await monaco.typescript.getTypeScriptWorker())(...own.map(([, model]) => model.uri));
  const found = own.map(async ([file, model]) => {
    const diagnostics = await worker.getSemanticDiagnostics(model.uri.toString());
    return diagnostics
      .filter(({ code }) => SLIP_CODES.has(code))
      .map(({ start = 0, messageText }): Mark => {
        const { lineNumber: line, column } = model.getPositionAt(start);
        const message = typeof messageText === "string" ? messageText : messageText.messageText;
        return { kind: "slip", file, line, column, message };
      });
  });
  return (await Promise.all(found)).flat();
}
