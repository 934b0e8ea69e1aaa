import type * as Monaco from "monaco-editor";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { complete, hover, type Suggestion, signature } from "./assist";
import type { Catalogue } from "./catalogue";

/** Teaches Monaco Django's names. `readCatalogue` gives the asset `django/completions.json`, and is called at first need. */
export function registerPython(monaco: typeof Monaco, readCatalogue: () => Promise<Uint8Array>): void {
  const { languages } = monaco;
  const { Class, Function: Callable, Module, Property, Variable } = languages.CompletionItemKind;
  const icons: Record<Suggestion["kind"], Monaco.languages.CompletionItemKind> = {
    class: Class,
    function: Callable,
    module: Module,
    parameter: Property,
    value: Variable,
  };

  let loading: Promise<Catalogue> | undefined;
  async function ask<Answer>(
    question: (catalogue: Catalogue, text: string, offset: number) => Answer,
    model: Monaco.editor.ITextModel,
    position: Monaco.Position,
  ): Promise<Answer | null> {
    const [text, offset] = [model.getValue(), model.getOffsetAt(position)];
    loading ??= readCatalogue().then((bytes) => JSON.parse(decodeUtf8(bytes)));
    const catalogue = await loading.catch(() => {
      // Editing goes on without help, and the next keystroke tries again.
      loading = undefined;
    });
    return catalogue ? question(catalogue, text, offset) : null;
  }

  languages.registerCompletionItemProvider("python", {
    triggerCharacters: ["."],
    async provideCompletionItems(model, position) {
      const { startColumn, endColumn } = model.getWordUntilPosition(position);
      const range = new monaco.Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
      const suggestions = ((await ask(complete, model, position)) ?? []).map(({ name, kind, detail, doc }) => ({
        label: name,
        insertText: name,
        kind: icons[kind],
        detail,
        documentation: doc,
        range,
      }));
      return { suggestions };
    },
  });

  languages.registerHoverProvider("python", {
    async provideHover(model, position) {
      const found = await ask(hover, model, position);
      return found && { contents: [{ value: `\`\`\`python\n${found.label}\n\`\`\`` }, { value: found.doc ?? "" }] };
    },
  });

  languages.registerSignatureHelpProvider("python", {
    signatureHelpTriggerCharacters: ["(", ","],
    async provideSignatureHelp(model, position) {
      const found = await ask(signature, model, position);
      if (!found) return null;
      const parameters = found.parameters.map((label) => ({ label }));
      const signatures = [{ label: found.label, documentation: found.doc, parameters }];
      return { value: { signatures, activeSignature: 0, activeParameter: found.activeParameter }, dispose() {} };
    },
  });
}
