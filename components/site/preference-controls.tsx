"use client";

import { Contrast } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { buttonStyle } from "@/components/ui/button-style";
import { LANGUAGE_NAMES, LANGUAGES, type Language } from "@/runtime/protocol/project";
import { chooseLanguage, currentLanguage, toggleTheme, useLanguage } from "./preferences";

// Drawn from the attribute of <html>, which is right before this component has hydrated.
const CHOSEN: Record<Language, string> = {
  typescript: "typescript:bg-raised typescript:text-ink typescript:shadow-xs typescript:ring-1",
  python: "python:bg-raised python:text-ink python:shadow-xs python:ring-1",
};

export function LanguageSwitch(): ReactNode {
  const chosen = useLanguage();
  const group = useRef<HTMLDivElement>(null);

  // A click that came before hydration has checked a radio button without telling anyone.
  useEffect(() => {
    const clicked = group.current?.querySelector<HTMLInputElement>("input:focus:checked");
    const language = LANGUAGES.find((name) => name === clicked?.value);
    if (language && language !== currentLanguage()) chooseLanguage(language);
  }, []);

  return (
    <div ref={group} role="radiogroup" aria-label="Language" className="needs-script flex rounded-lg bg-sunken p-0.5">
      {LANGUAGES.map((language) => (
        <label
          key={language}
          className={`relative flex h-7 items-center rounded-md px-2 font-medium text-muted text-xs outline-accent ring-line-strong/50 has-focus-visible:outline-2 sm:px-3 sm:text-sm ${CHOSEN[language]}`}
        >
          <input
            type="radio"
            name="language"
            value={language}
            autoComplete="off"
            defaultChecked={language === "typescript"}
            ref={(input) => {
              if (input && document.activeElement !== input) input.checked = language === chosen;
            }}
            onClick={() => chooseLanguage(language)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {LANGUAGE_NAMES[language]}
        </label>
      ))}
    </div>
  );
}

export function ThemeToggle(): ReactNode {
  const label = "Switch between light and dark";
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      onClick={toggleTheme}
      className={buttonStyle({ variant: "ghost", size: "icon", className: "needs-script size-8" })}
    >
      <Contrast aria-hidden />
    </button>
  );
}
