import { type FormEvent, type ReactNode, useId, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/feedback";
import { Checkbox, Input, Select } from "@/components/ui/fields";
import { Ticked } from "@/components/ui/text";
import { headerBytes, headerText } from "@/runtime/visitor/content";
import type { JarCookie, SameSite } from "@/runtime/visitor/types";
import { useInspector } from "../context";

const SAME_SITE: SameSite[] = ["Lax", "Strict", "None"];

/** Without a `cookie`, it makes a new one. */
export function CookieDialog({ cookie, onClose }: { cookie: JarCookie | undefined; onClose(): void }): ReactNode {
  const store = useInspector();
  const [refusal, setRefusal] = useState<string | null>(null);
  const sameSiteId = useId();

  function save(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const text = (name: string): string => String(form.get(name) ?? "");
    const edit = {
      name: headerBytes(text("name").trim()),
      value: headerBytes(text("value")),
      domain: text("domain"),
      path: text("path"),
      expires: text("expires") ? Date.parse(`${text("expires")}Z`) : null,
      sameSite: SAME_SITE.find((each) => each === text("sameSite")) ?? null,
      hostOnly: !form.has("subdomains"),
      secure: form.has("secure"),
      httpOnly: form.has("httpOnly"),
    };
    const reason = store.putCookie(edit, cookie);
    setRefusal(reason);
    if (reason === null) onClose();
  }

  const expires = cookie?.expires ? new Date(cookie.expires).toISOString().slice(0, 19) : "";
  return (
    <Dialog title={cookie ? "Edit the cookie" : "Add a cookie"} onClose={onClose}>
      <form onSubmit={save} className="grid grid-cols-2 gap-3 text-sm">
        <Field label="Name" name="name" defaultValue={headerText(cookie?.name ?? "")} autoFocus />
        <Field label="Value" name="value" defaultValue={headerText(cookie?.value ?? "")} />
        <Field label="Domain" name="domain" defaultValue={cookie?.domain ?? "example.test"} />
        <Field label="Path" name="path" defaultValue={cookie?.path ?? "/"} />
        <Field label="Expires (UTC, optional)" name="expires" type="datetime-local" step={1} defaultValue={expires} />
        <div className="grid gap-1">
          <label htmlFor={sameSiteId} className="font-medium text-ink">
            SameSite
          </label>
          <Select id={sameSiteId} name="sameSite" defaultValue={cookie?.sameSite ?? ""}>
            <option value="">not set</option>
            {SAME_SITE.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </Select>
        </div>
        <div className="col-span-2 flex flex-wrap gap-x-5 gap-y-1">
          <Checkbox name="secure" defaultChecked={cookie?.secure}>
            Secure
          </Checkbox>
          <Checkbox name="httpOnly" defaultChecked={cookie?.httpOnly}>
            HttpOnly
          </Checkbox>
          <Checkbox name="subdomains" defaultChecked={cookie?.hostOnly === false}>
            Subdomains too
          </Checkbox>
        </div>
        {refusal && (
          <Notice tone="bad" role="alert" className="col-span-2 rounded-md">
            <Ticked text={refusal} />
          </Notice>
        )}
        <Button type="submit" variant="primary" className="col-span-2 justify-self-end">
          Save the cookie
        </Button>
      </form>
    </Dialog>
  );
}

function Field({ label, ...input }: { label: string } & Parameters<typeof Input>[0]): ReactNode {
  const id = useId();
  return (
    <div className="grid min-w-0 gap-1">
      <label htmlFor={id} className="font-medium text-ink">
        {label}
      </label>
      <Input id={id} {...input} className="font-mono" />
    </div>
  );
}
