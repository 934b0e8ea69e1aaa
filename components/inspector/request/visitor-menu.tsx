import { Power, UserRound } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox, Select } from "@/components/ui/fields";
import { DialogTrigger, Popover } from "@/components/ui/menu";
import { DEFAULT_VISITOR } from "@/runtime/visitor/browser";
import { useInspector, useInspectorState } from "../context";
import { Choice } from "../parts/choice";
import { timeSpan } from "../parts/format";
import { addressOf, withOrigin } from "../store/draft";
import { ClockControls } from "./clock-controls";

const HOSTS = ["example.test", "www.example.test", "shop.example.test"];

export function VisitorMenu(): ReactNode {
  const visitor = useInspectorState((state) => state.visitor);
  const offset = useInspectorState((state) => state.clockOffsetSeconds);
  const unusual = [
    visitor !== DEFAULT_VISITOR && visitor,
    offset !== 0 && `${offset > 0 ? "+" : "−"}${timeSpan(offset)}`,
  ]
    .filter(Boolean)
    .join(", ");
  return (
    <DialogTrigger>
      <Button variant="ghost" aria-label={`Visitor${unusual && `: ${unusual}`}`} className="px-2!">
        <UserRound aria-hidden />
        <span className={`max-w-32 truncate ${unusual ? "text-accent" : ""}`}>{unusual || "Visitor"}</span>
      </Button>
      <Popover label="Visitor">
        <div className="grid w-[21rem] max-w-full gap-3">
          <Who />
          <Group title="Clock" hint="The browser and the server both go by it.">
            <ClockControls />
          </Group>
          <Where />
        </div>
      </Popover>
    </DialogTrigger>
  );
}

function Group({ title, hint, children }: { title: string; hint: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid gap-2 not-first:border-t not-first:pt-3">
      <p className="text-muted text-xs">
        <strong className="mr-1.5 font-semibold text-ink text-sm">{title}</strong> {hint}
      </p>
      {children}
    </div>
  );
}

function Who(): ReactNode {
  const store = useInspector();
  const visitor = useInspectorState((state) => state.visitor);
  const known = useInspectorState((state) => state.visitorNames);
  const names = [...new Set([DEFAULT_VISITOR, "second", ...known])];
  return (
    <Group title="Visitor" hint="Each has a browser and cookies of their own.">
      <div className="flex items-center justify-between gap-2">
        <Choice
          label="Who visits"
          value={visitor}
          options={names.map((name) => [name, name])}
          onChange={store.switchVisitor}
        />
        <RestartButton />
      </div>
    </Group>
  );
}

export function RestartButton({ variant }: { variant?: "ghost" }): ReactNode {
  const store = useInspector();
  return (
    <Button size="sm" variant={variant} onPress={store.restartBrowser}>
      <Power aria-hidden />
      Restart browser
    </Button>
  );
}

function Where(): ReactNode {
  const store = useInspector();
  const url = useInspectorState((state) => state.draft.url);
  const otherHosts = useInspectorState((state) => state.otherHosts);
  const { protocol, hostname } = addressOf(url);
  const move = (change: Parameters<typeof withOrigin>[1]): void => store.editDraft({ url: withOrigin(url, change) });
  return (
    <Group title="Site" hint="You can also type a whole address.">
      <div className="flex items-center gap-3">
        <Select
          aria-label="Host"
          value={hostname}
          onChange={(event) => move({ hostname: event.target.value })}
          className="flex-1 font-mono"
        >
          {[...new Set([...HOSTS, ...otherHosts, hostname])].map((host) => (
            <option key={host}>{host}</option>
          ))}
        </Select>
        <Checkbox
          checked={protocol === "https:"}
          onChange={(event) => move({ protocol: event.target.checked ? "https:" : "http:" })}
        >
          HTTPS
        </Checkbox>
      </div>
    </Group>
  );
}
