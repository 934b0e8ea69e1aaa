import type { ReactNode } from "react";
import { KEY_PREFIX } from "@/progress/storage";
import { LANGUAGES } from "@/runtime/protocol/project";

/** Runs from its own source text, so it may use nothing but its arguments and the browser's globals. */
function applyPreferences(prefix: string, languages: readonly string[]): void {
  const { dataset } = document.documentElement;
  const asked = new URLSearchParams(location.search).get("lang") ?? "";
  dataset.scripted = "";
  // React Aria would follow the browser's language, and for Arabic or Hebrew turn the arrow keys round.
  Reflect.set(window, Symbol.for("react-aria.i18n.locale"), "en-US");
  if (languages.includes(asked)) dataset.language = asked;
  try {
    const stored = localStorage.getItem(`${prefix}language`) ?? "";
    dataset.theme = localStorage.getItem(`${prefix}theme`) ?? "system";
    if (languages.includes(asked)) localStorage.setItem(`${prefix}language`, asked);
    else if (languages.includes(stored)) dataset.language = stored;
  } catch {
    // Storage is blocked or full, and the defaults stand.
  }
}

/** Applies the language and the theme before the first paint. */
export function PreferencesScript(): ReactNode {
  return <script>{`(${applyPreferences})(${JSON.stringify(KEY_PREFIX)},${JSON.stringify(LANGUAGES)})`}</script>;
}
