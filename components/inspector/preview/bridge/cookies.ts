import { Browser } from "@/runtime/visitor/browser";
import type { Surroundings } from "../messages";
import { onHost, start, tell } from "./channel";
import { defineAccessor, defineValue } from "./define";

let clockOffset = start.clockOffset;

/** A script that works out an `expires` date must see the time by which the jar goes. */
function installClock(): void {
  const RealDate = Date;
  const now = (): number => RealDate.now() + clockOffset;
  const VisitorDate = new Proxy(RealDate, {
    construct: (target, given, subclass) => Reflect.construct(target, given.length > 0 ? given : [now()], subclass),
    apply: () => new RealDate(now()).toString(),
    get: (target, name) => (name === "now" ? now : Reflect.get(target, name)),
  });
  defineValue(window, "Date", VisitorDate);
}

/** A read must see the write before it at once, so the frame keeps a small jar of its own with the same rules. */
export function installCookies(): void {
  installClock();
  const copy = new Browser(() => Promise.reject(new Error("This copy of the jar sends nothing."))).visitor();
  let writes = 0;

  function adopt(surroundings: Surroundings): void {
    clockOffset = surroundings.clockOffset;
    if (surroundings.writesSeen < writes) return;
    copy.jar.clear();
    for (const cookie of surroundings.cookies) copy.jar.put(cookie);
  }

  function write(text: string): void {
    writes++;
    copy.writeDocumentCookie(start.url, text);
    tell({ type: "cookie", text });
  }

  adopt(start);
  onHost("surroundings", ({ surroundings }) => adopt(surroundings));
  defineAccessor(document, "cookie", () => copy.readDocumentCookie(start.url), write);
}
