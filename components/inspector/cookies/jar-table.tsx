import { Pencil, X } from "lucide-react";
import { memo, type ReactNode, useState } from "react";
import { IconButton } from "@/components/ui/button";
import { Input } from "@/components/ui/fields";
import { Ticked } from "@/components/ui/text";
import { headerBytes, headerText } from "@/runtime/visitor/content";
import type { JarCookie } from "@/runtime/visitor/types";
import { useInspector } from "../context";
import { timeSpan } from "../parts/format";
import { CELL, HEAD_CELL } from "../parts/section";
import { useVisitorTime } from "../request/use-visitor-time";
import { utcTime } from "../store/server-changes";

type OnEdit = (cookie: JarCookie) => void;

function identityOf({ name, domain, hostOnly, path }: JarCookie): string {
  return JSON.stringify([name, domain, hostOnly, path]);
}

type ActionsProps = { identity: string; name: string; onEdit: OnEdit };

/** They look their cookie up when pressed, so that a new value does not draw them again. */
const CookieActions = memo(function CookieActions({ identity, name, onEdit }: ActionsProps): ReactNode {
  const store = useInspector();
  const withCookie = (act: OnEdit) => (): void => {
    const cookie = store.getState().cookies.find((candidate) => identityOf(candidate) === identity);
    if (cookie) act(cookie);
  };
  return (
    <td className="whitespace-nowrap pt-1 align-top">
      <IconButton icon={Pencil} label={`Edit ${name}`} onPress={withCookie(onEdit)} />
      <IconButton icon={X} label={`Delete ${name}`} onPress={withCookie(store.removeCookie)} />
    </td>
  );
});

export function JarTable({ cookies, onEdit }: { cookies: JarCookie[]; onEdit: OnEdit }): ReactNode {
  const now = useVisitorTime();
  return (
    <table aria-label="Cookie jar" className="w-full table-fixed border-b text-xs">
      <thead>
        <tr>
          <th className={`${HEAD_CELL} w-[26%]`}>Name</th>
          <th className={HEAD_CELL}>Value</th>
          <th className={`${HEAD_CELL} w-[22%] @max-md:hidden`}>Ends</th>
          <th className="w-16">
            <span className="sr-only">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {cookies.map((cookie) => {
          const name = headerText(cookie.name);
          const { domain, hostOnly, path, secure, httpOnly, sameSite, expires } = cookie;
          const flags = [secure && "Secure", httpOnly && "HttpOnly", sameSite && `SameSite=${sameSite}`].filter(
            Boolean,
          );
          const ends = expires === null ? "with the browser" : `in ${timeSpan((expires - now) / 1000)}`;
          return (
            <tr key={identityOf(cookie)} className="border-t">
              <th scope="row" className={`${CELL} wrap-anywhere pt-2.5 text-left font-mono font-semibold text-ink`}>
                {name}
              </th>
              <td className={CELL}>
                <ValueField cookie={cookie} />
                <p className="wrap-anywhere pt-1 text-muted">
                  {[`${hostOnly ? "" : "."}${domain}${path}`, ...flags].join(" · ")}
                  <span className="@md:hidden"> · ends {ends}</span>
                </p>
              </td>
              <td title={utcTime(expires) ?? undefined} className={`${CELL} pt-2.5 @max-md:hidden`}>
                {ends}
              </td>
              <CookieActions identity={identityOf(cookie)} name={name} onEdit={onEdit} />
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** Saves with each key, so that no way of sending the next request can miss the edit. */
function ValueField({ cookie }: { cookie: JarCookie }): ReactNode {
  const store = useInspector();
  const [typed, setTyped] = useState<{ text: string; refusal: string | null } | null>(null);
  const change = (text: string): void =>
    setTyped({ text, refusal: store.putCookie({ name: cookie.name, value: headerBytes(text) }, cookie) });
  return (
    <>
      <Input
        aria-label={`Value of ${headerText(cookie.name)}`}
        aria-invalid={Boolean(typed?.refusal)}
        value={typed?.refusal ? typed.text : headerText(cookie.value)}
        onChange={(event) => change(event.target.value)}
        onBlur={() => setTyped(null)}
        className="h-6! w-full px-1.5! font-mono not-pointer-coarse:text-xs!"
      />
      {typed?.refusal && (
        <p role="alert" className="pt-1 text-bad">
          <Ticked text={typed.refusal} />
        </p>
      )}
    </>
  );
}
