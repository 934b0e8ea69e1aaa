"use client";

import { type ReactNode, type SyntheticEvent, useRef, useState } from "react";
import { useLanguage } from "@/components/site/preferences";
import { buttonStyle } from "@/components/ui/button-style";
import { Spinner } from "@/components/ui/feedback";
import { Input } from "@/components/ui/fields";
import type { Listings } from "@/components/workbench/placeholders";
import { firstFile } from "@/components/workbench/spec";
import type { Page } from "@/course/types";
import { filesFor, LANGUAGE_NAMES, LANGUAGES } from "@/runtime/protocol/project";

type Props = { example: Pick<Page, "starter" | "open" | "request">; listings: Listings };

/** A view that really answers. Its engine is downloaded only when the visitor sends a request. */
export function LiveRoundTrip({ example: { starter, open, request }, listings }: Props): ReactNode {
  const language = useLanguage();
  const [url, setUrl] = useState(request.url);
  const [answer, setAnswer] = useState<string | null>(null);
  const [waiting, setWaiting] = useState(false);
  const newest = useRef(0);

  const send = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault();
    const number = ++newest.current;
    setWaiting(true);
    const text = await import("./send-example")
      .then(({ sendExample }) => sendExample(starter, language, { method: request.method, url }))
      .catch((error: Error) => error.message);
    if (number !== newest.current) return;
    setAnswer(text);
    setWaiting(false);
  };

  return (
    <section aria-label="A live example" className="overflow-hidden rounded-xl border bg-page shadow-pop">
      {LANGUAGES.map((only) => (
        <div key={only} data-only={only}>
          <p className="border-b bg-panel px-4 py-2 font-medium text-ink text-sm">
            {firstFile(filesFor(starter.files, only), open, only)?.path}
          </p>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable from the keyboard */}
          <div tabIndex={0} className="h-48 overflow-auto -outline-offset-2">
            {listings[only]}
          </div>
        </div>
      ))}
      <form onSubmit={send} className="needs-script flex items-center gap-2 border-y bg-panel py-2 pr-2 pl-4">
        <span className="font-mono font-semibold text-accent text-sm">{request.method}</span>
        <Input
          aria-label="URL"
          value={url}
          onChange={({ target }) => setUrl(target.value)}
          className="flex-1 font-mono"
        />
        <button type="submit" className={buttonStyle({ variant: "primary" })}>
          Send
        </button>
      </form>
      <section
        aria-label="Response"
        aria-live="polite"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable from the keyboard
        tabIndex={0}
        className="needs-script h-48 overflow-auto px-4 py-3 text-sm -outline-offset-2"
      >
        {answer === null || waiting ? (
          <p className="flex h-full items-center justify-center gap-2 text-center text-muted">
            {waiting && <Spinner />}
            {waiting ? `Waiting for ${LANGUAGE_NAMES[language]}…` : "This view is live. Press Send to see its answer."}
          </p>
        ) : (
          <pre className="wrap-anywhere whitespace-pre-wrap font-mono text-xs/4.5 first-line:font-semibold first-line:text-ink">
            {answer}
          </pre>
        )}
      </section>
    </section>
  );
}
