import { useSyncExternalStore } from "react";
import { browserStorage, writeIfPossible } from "@/progress/storage";
import type { Language } from "@/runtime/protocol/project";

// The attributes of <html> are the state: `PreferencesScript` sets them before the first paint, and CSS reads them.

export type Theme = "light" | "dark";

const DARK = "(prefers-color-scheme: dark)";

export function watchPreferences(listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  const system = matchMedia(DARK);
  observer.observe(document.documentElement, { attributeFilter: ["data-language", "data-theme"] });
  system.addEventListener("change", listener);
  return () => {
    observer.disconnect();
    system.removeEventListener("change", listener);
  };
}

export function currentLanguage(): Language {
  return document.documentElement.dataset.language === "python" ? "python" : "typescript";
}

export function useLanguage(): Language {
  return useSyncExternalStore(watchPreferences, currentLanguage, () => "typescript");
}

export function chooseLanguage(language: Language): void {
  document.documentElement.dataset.language = language;
  writeIfPossible(browserStorage, "language", language);
  const url = new URL(location.href);
  // Otherwise a reload would undo the choice.
  if (url.searchParams.has("lang")) {
    url.searchParams.set("lang", language);
    history.replaceState(null, "", url);
  }
}

export function currentTheme(): Theme {
  const chosen = document.documentElement.dataset.theme;
  if (chosen === "light" || chosen === "dark") return chosen;
  return matchMedia(DARK).matches ? "dark" : "light";
}

export function toggleTheme(): void {
  const theme = currentTheme() === "dark" ? "light" : "dark";
  // Choosing what the system shows anyway goes back to following the system.
  const choice = matchMedia(DARK).matches === (theme === "dark") ? "system" : theme;
  document.documentElement.dataset.theme = choice;
  writeIfPossible(browserStorage, "theme", choice);
}
