import { type ReactNode, useState } from "react";
import { Checkbox } from "@/components/ui/fields";
import { Tab, TabList, TabPanel, Tabs } from "@/components/ui/tabs";
import type { Field } from "@/runtime/visitor/types";
import { useInspector, useInspectorState } from "../context";
import { addressOf, isFilled, queryOf, withQuery } from "../store/draft";
import { BodyEditor } from "./body-editor";
import { PasteCurlButton } from "./curl-dialog";
import { RowsEditor } from "./rows-editor";

const PANEL = "overflow-auto px-2 pt-2 pb-1.5";

export function Composer(): ReactNode {
  const store = useInspector();
  const draft = useInspectorState((state) => state.draft);
  const expectsBody = draft.bodyKind !== "none" || ["POST", "PUT", "PATCH"].includes(draft.method);
  const { from } = draft.initiator;
  const foreignPage = from && new URL(from).origin !== addressOf(draft.url).origin;
  return (
    <Tabs defaultSelectedKey={expectsBody ? "body" : "headers"} className="max-h-[55%] shrink-0 border-b bg-panel">
      <div className="flex shrink-0 flex-wrap items-center gap-x-2 border-b pr-2 pl-1">
        <TabList aria-label="Parts of the request" className="mr-auto">
          <Tab id="query">
            Query <Count of={queryOf(draft.url).length} />
          </Tab>
          <Tab id="headers">
            Headers <Count of={draft.headers.filter(isFilled).length} />
          </Tab>
          <Tab id="body">
            Body <Count of={draft.bodyKind === "none" ? 0 : draft.bodyKind} />
          </Tab>
        </TabList>
        <div className="flex h-9 items-center gap-2 pl-2">
          <Checkbox checked={draft.follow} onChange={(event) => store.editDraft({ follow: event.target.checked })}>
            Follow redirects
          </Checkbox>
          <PasteCurlButton />
        </div>
      </div>
      <TabPanel id="query" className={PANEL}>
        <QueryEditor />
      </TabPanel>
      <TabPanel id="headers" className={PANEL}>
        <RowsEditor noun="Header" rows={draft.headers} onChange={(headers) => store.editDraft({ headers })} />
        <p className="px-1 pt-1.5 text-muted text-xs">
          The visitor adds Host, Cookie and the like. A header of the same name here takes its place.
        </p>
      </TabPanel>
      <TabPanel id="body" className={PANEL}>
        <BodyEditor />
      </TabPanel>
      {foreignPage && <p className="px-3 pb-1.5 text-muted text-xs">Goes out as if made by the page at {from}</p>}
    </Tabs>
  );
}

function Count({ of }: { of: number | string }): ReactNode {
  return of === 0 ? null : <span className="font-normal text-accent text-xs">{of}</span>;
}

function QueryEditor(): ReactNode {
  const store = useInspector();
  const url = useInspectorState((state) => state.draft.url);
  // A row that has just been emptied is not in the URL, and must not vanish under the cursor.
  const [typed, setTyped] = useState<{ url: string; rows: Field[] } | null>(null);
  const change = (rows: Field[]): void => {
    setTyped({ url: withQuery(url, rows), rows });
    store.editDraft({ url: withQuery(url, rows) });
  };
  return <RowsEditor noun="Parameter" rows={typed?.url === url ? typed.rows : queryOf(url)} onChange={change} />;
}
