import { decodeUtf8 } from "../../protocol/bytes";
import { DEFAULT_ORIGIN } from "../../visitor/address";
import type { Browser } from "../../visitor/browser";
import { headerBytes } from "../../visitor/content";
import { requestOf } from "../../visitor/resend";
import type { RequestBody, VisitorRequest } from "../../visitor/types";
import type { Visitor } from "../../visitor/visitor";
import { show } from "../expect/wording";
import { toText } from "../inputs/functions";
import type { Step } from "../schema";
import { clickRequest, resourceRequest } from "./links";
import { visitorRequestOf } from "./request";
import { StepBlocked } from "./step-blocked";
import { submitRequest } from "./submit";

/** The request that a step makes, or null for a step that makes none. */
export function requestOfStep(step: Step, { page }: Visitor): VisitorRequest | null {
  if (step.request) return visitorRequestOf({ from: step.from, ...step.request });
  if (step.submit) return submitRequest(page, step.submit);
  if (step.click) return clickRequest(page, typeof step.click === "string" ? { link: step.click } : step.click);
  if (step.load) return resourceRequest(page, step.load);
  if (!step.reload) return null;
  if (!page) throw new StepBlocked("the visitor", "to have a page to reload", "none");
  return { ...requestOf(page), follow: false };
}

/** Does what a step asks of the clock or the jar, and says what that was. */
export function actLocally(step: Step, visitor: Visitor, browser: Browser): string | null {
  const { jar } = visitor;
  if (step.wait !== undefined) {
    browser.clock.advance(Number(step.wait));
    return `wait ${step.wait} ${step.wait === 1 ? "second" : "seconds"}`;
  }
  if (step.restartBrowser) {
    visitor.restart();
    return "restart the browser";
  }
  if (step.setCookie) {
    const { name, domain, path } = step.setCookie;
    const value = toText(step.setCookie.value);
    const old = jar
      .list()
      .find(
        (held) =>
          held.name === name &&
          (path ?? held.path) === held.path &&
          [undefined, held.domain, `.${held.domain}`].includes(domain),
      );
    jar.put({ name, value: headerBytes(value), ...(domain && { domain }), ...(path && { path }) }, old);
    return `set the cookie ${show(name)} to ${show(value)} in the jar`;
  }
  if (step.deleteCookie !== undefined) {
    for (const cookie of jar.list()) if (cookie.name === step.deleteCookie) jar.remove(cookie);
    return `delete the cookie ${show(step.deleteCookie)} from the jar`;
  }
  if (step.copyCookie) {
    const { name, from } = step.copyCookie;
    const cookies = browser
      .visitor(from)
      .jar.list()
      .filter((held) => held.name === name);
    if (cookies.length === 0)
      throw new StepBlocked(`the jar of ${show(from)}`, `to hold the cookie ${show(name)}`, "none");
    for (const cookie of cookies) jar.put(cookie);
    return `copy the cookie ${show(name)} from the visitor ${show(from)}`;
  }
  if (step.documentCookie !== undefined) {
    visitor.writeDocumentCookie(visitor.page?.request.url ?? DEFAULT_ORIGIN, step.documentCookie);
    return `set \`document.cookie\` to ${show(step.documentCookie)}`;
  }
  return null;
}

export function describeRequest({ method = "GET", url, headers = [], body, from }: VisitorRequest): string {
  const extras = headers.map(([name, value]) => (value === null ? `no \`${name}\`` : show(`${name}: ${value}`)));
  if (body) extras.push(describeBody(body));
  const target = url.startsWith(`${DEFAULT_ORIGIN}/`) ? url.slice(DEFAULT_ORIGIN.length) : url;
  const isForeign = from && URL.canParse(from) && new URL(from).origin !== new URL(url).origin;
  return [
    `${method.toUpperCase()} ${target}`,
    extras.length > 0 && `with ${extras.join(" and ")}`,
    isForeign && `from ${from}`,
  ]
    .filter(Boolean)
    .join(" ");
}

function describeBody(body: RequestBody): string {
  if (body.kind === "json") return `the JSON ${show(body.text)}`;
  if (body.kind === "raw") return `the body ${show(decodeUtf8(body.bytes))}`;
  const parts = (body.kind === "form" ? body.fields : body.parts).map(([name, value]) =>
    typeof value === "string" ? show(`${name}=${value}`) : `the file ${show(value.filename)} as ${show(name)}`,
  );
  return parts.length > 0 ? parts.join(", ") : "an empty form";
}
