import type * as MonacoApi from "monaco-editor";
import { loadAssets } from "@/runtime/sandbox/browser-assets";
import { registerPython } from "../python/register";
import { registerTemplateLanguage } from "./template-language";
import { followSiteTheme } from "./theme";

export type Monaco = typeof MonacoApi;

function attach(element: HTMLScriptElement | HTMLLinkElement): Promise<void> {
  return new Promise((resolve, reject) => {
    element.onload = () => resolve();
    element.onerror = () => {
      element.remove();
      reject(new Error("The editor could not be downloaded."));
    };
    document.head.append(element);
  });
}

async function start(): Promise<Monaco> {
  const assets = await loadAssets();
  // `scripts/assets/monaco.ts` builds the script that sets `roundtripMonaco`.
  const scope = window as unknown as { roundtripMonaco: Monaco; MonacoEnvironment: MonacoApi.Environment };
  scope.MonacoEnvironment = {
    getWorker: (_, label) => new Worker(assets.locate(`monaco/${label === "typescript" ? "ts" : "editor"}.worker.js`)),
  };
  const style = { rel: "stylesheet", href: assets.locate("monaco/monaco.css") };
  await Promise.all([
    attach(Object.assign(document.createElement("link"), style)),
    attach(Object.assign(document.createElement("script"), { src: assets.locate("monaco/monaco.js") })),
  ]);
  const monaco = scope.roundtripMonaco;
  registerTemplateLanguage(monaco);
  registerPython(monaco, () => assets.read("django/completions.json"));
  followSiteTheme(monaco);
  return monaco;
}

let started: Promise<Monaco> | null = null;

/** After a failure, the next call tries again. */
export function loadMonaco(): Promise<Monaco> {
  started ??= start().catch((error: unknown) => {
    started = null;
    throw error;
  });
  return started;
}
