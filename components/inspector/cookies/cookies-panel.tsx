// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import { Plus, Trash2 } from "lucide-react";
import { memo, type ReactNode, useState } from "react";
import { IconButton } from "@/components/ui/button";
import { Badge, type Tone } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";
import { DEFAULT_VISITOR } from "@/runtime/visitor/browser";
import { headerText } from "@/runtime/visitor/content";
import type { CookieVerdict, JarCookie } from "@/runtime/visitor/types";
import { useInspector, useInspectorState } from "../context";
import { Capped } from "../parts/capped";
import { SectionBar } from "../parts/section";
import { RestartButton } from "../request/visitor-menu";
import { shortUrl } from "../store/draft";
import { selectedEntry } from "../store/state";
import { CookieDialog } from "./cookie-dialog";
import { JarTable } from "./jar-table";

const TONES: Record<CookieVerdict["outcome"], Tone> = {
  sent: "good",
  withheld: "warn",
  stored: "accent",
  replaced: "accent",
  deleted: "neutral",
  refused: "bad",
};

const JarBar = memo(function JarBar({ onEdit }: { onEdit(cookie: "new"): void }): ReactNode {
  const store = useInspector();
  const visitor = useInspectorState((state) => state.visitor);
  const isEmpty = useInspectorState((state) => state.cookies.length === 0);
  return (
    <SectionBar title={visitor === DEFAULT_VISITOR ? "In the jar" : `In the jar of “${visitor}”`}>
      <RestartButton variant="ghost" />
      <IconButton icon={Plus} label="Add a cookie" onPress={() => onEdit("new")} />
      <IconButton icon={Trash2} label="Empty the jar" isDisabled={isEmpty} onPress={store.clearCookies} />
    </SectionBar>
  );
});

export function CookiesPanel(): ReactNode {
  const cookies = useInspectorState((state) => state.cookies);
  const [editing, setEditing] = useState<JarCookie | "new" | null>(null);
  return (
    <div className="pb-2">
      <JarBar onEdit={setEditing} />
      {cookies.length > 0 ? (
        <JarTable cookies={cookies} onEdit={setEditing} />
      ) : (
        <p className="border-b px-3 pb-3 text-muted">
          <Ticked text="The jar is empty. A response fills it with a `Set-Cookie` header." />
        </p>
      )}
      <Verdicts />
      {editing && <CookieDialog cookie={editing === "new" ? undefined : editing} onClose={() => setEditing(null)} />}
    </div>
  );
}

function Verdicts(): ReactNode {
  const exchange = useInspectorState((state) => selectedEntry(state)?.exchange);
  if (!exchange) return null;
  const { request, cookies } = exchange;
  return (
    <>
      <SectionBar
        title={
          <span className="wrap-anywhere line-clamp-1">
            In <span className="font-medium font-mono">{`${request.method} ${shortUrl(request.url)}`}</span>
          </span>
        }
      />
      {cookies.length === 0 && (
        <p className="px-3 text-muted">The jar had no cookie to offer, and the response set none.</p>
      )}
      <Capped items={cookies} step={50} noun="cookies">
        {(shown) => (
          <ul aria-label="What happened to each cookie" className="grid gap-1.5 px-3">
            {shown.map(({ name, outcome, reason }, index) => (
              <li key={index} className="flex gap-2">
                <Badge tone={TONES[outcome]} className="w-16 justify-center">
                  {outcome}
                </Badge>{" "}
                <p className="wrap-anywhere min-w-0 text-xs leading-5">
                  <strong className="mr-1 font-mono font-semibold text-ink">{headerText(name)}</strong>{" "}
                  <Ticked text={reason} />
                </p>
              </li>
            ))}
          </ul>
        )}
      </Capped>
    </>
  );
}
