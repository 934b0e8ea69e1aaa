import { useRouter } from "next/navigation";
import { createElement, Fragment, type ReactNode, useEffect, useMemo, useState } from "react";
import * as Aria from "react-aria-components";
import { Scroller } from "@/components/inspector/parts/section";
import { useLanguage } from "@/components/site/preferences";
import { Dialog } from "@/components/ui/dialog";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { loadAssets } from "@/runtime/sandbox/browser-assets";
import { createSearch, type Hit, type Search } from "./search-index";

let loaded: Search | null = null;

async function loadSearch(): Promise<Search> {
  loaded ??= createSearch(JSON.parse(decodeUtf8(await (await loadAssets()).read("search/sections.json"))));
  return loaded;
}

function Result({ href, place, title, heading, snippet }: Hit): ReactNode {
  const runs = snippet.map((run, index) =>
    index % 2 ? createElement("mark", { className: "bg-transparent font-semibold text-accent" }, run) : run,
  );
  return (
    <Aria.ListBoxItem
      id={href}
      textValue={`${title} ${heading}`}
      className="cursor-pointer rounded-lg px-3 py-2 -outline-offset-2 outline-accent hover:bg-sunken data-focused:bg-accent-soft data-focused:outline-2"
    >
      <span className="block text-muted text-xs">{heading ? `${place} · ${title}` : place}</span>
      <span className="block font-medium text-ink">{heading || title}</span>
      <span className="wrap-anywhere line-clamp-2 text-sm">{createElement(Fragment, null, ...runs)}</span>
    </Aria.ListBoxItem>
  );
}

export default function SearchDialog({ onClose }: { onClose(): void }): ReactNode {
  const router = useRouter();
  const language = useLanguage() ?? "typescript";
  const [query, setQuery] = useState("");
  const [state, setState] = useState<{ search?: Search; failure?: string }>({});
  useEffect(() => {
    loadSearch().then(
      (search) => setState({ search }),
      (error: Error) => setState({ failure: `${error.message} Open the search again to retry.` }),
    );
  }, []);
  const hits = useMemo(() => state.search?.(query, language) ?? [], [state, query, language]);

  function status(): string {
    if (state.failure) return state.failure;
    if (!query.trim()) return "Type a topic, or a name in either spelling: set_cookie or setCookie.";
    if (!state.search) return "Loading the index…";
    if (hits.length === 0) return `No lesson or reference page has “${query}”. Try fewer words.`;
    return `${hits.length} ${hits.length === 1 ? "result" : "results"}. Arrow keys choose, and Enter opens.`;
  }

  function open(href: string): void {
    onClose();
    router.push(href);
  }

  return (
    <Dialog title="Search" onClose={onClose}>
      <div className="flex h-[min(32rem,calc(100dvh-9rem))] flex-col gap-2">
        <Aria.Autocomplete inputValue={query} onInputChange={setQuery}>
          <Aria.SearchField aria-label="Search the lessons and the reference" autoFocus>
            <Aria.Input
              autoCapitalize="off"
              className="h-10 w-full rounded-lg border border-line-strong bg-page px-3 text-base text-ink"
            />
          </Aria.SearchField>
          <p role="status" className="wrap-anywhere text-muted text-sm">
            {status()}
          </p>
          <Scroller label="What was found" className="-mx-3 min-h-0">
            <Aria.ListBox aria-label="Results" onAction={(href) => open(String(href))}>
              {hits.map((hit) => (
                <Result key={hit.href} {...hit} />
              ))}
            </Aria.ListBox>
          </Scroller>
        </Aria.Autocomplete>
      </div>
    </Dialog>
  );
}
