"use client";

import { Search } from "lucide-react";
import { lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import { buttonStyle } from "@/components/ui/button-style";

const SearchDialog = lazy(() =>
  import("./search-dialog").catch(() => ({
    default: (): ReactNode => (
      <span role="alert" className="text-bad text-xs">
        Search could not be loaded. Reload the page.
      </span>
    ),
  })),
);

export function SearchButton(): ReactNode {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key.toLowerCase() !== "k" || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey)
        return;
      event.preventDefault();
      setOpen(true);
    };
    // Not in the capture phase: inside Monaco these keys begin its own commands.
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, []);
  return (
    <>
      <button
        type="button"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
        className={buttonStyle({ variant: "ghost", className: "needs-script max-lg:size-8 max-lg:px-0" })}
      >
        <Search aria-hidden />
        <span className="max-lg:sr-only">Search</span>
        <kbd aria-hidden className="ml-1 rounded border px-1 font-normal font-sans text-xs max-lg:hidden">
          Ctrl+K
        </kbd>
      </button>
      <Suspense>{open && <SearchDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
