import { resolveLink } from "../../visitor/address";
import { referrerPolicyOf } from "../../visitor/referrer";
import type { Exchange, RequestMode, VisitorRequest } from "../../visitor/types";
import { describeAbsence } from "../expect/elements";
import { show } from "../expect/wording";
import { baseUrlOf, documentOf, select, targetOf, visibleText } from "../html/page";
import { toText } from "../inputs/functions";
import type { ClickStep } from "../schema/step";
import { StepBlocked } from "./step-blocked";

const RESOURCE_MODES: Record<string, RequestMode> = { img: "image", link: "style", script: "script" };

/** A request that `page` makes to an address written in it. */
export function requestFrom(page: Exchange, target: string): VisitorRequest {
  const referrerPolicy = referrerPolicyOf(page.reply.response?.headers ?? []);
  try {
    const url = resolveLink(target, target === "" ? page.request.url : baseUrlOf(page)).href;
    return { url, from: page.request.url, referrerPolicy };
  } catch {
    throw new StepBlocked("the address on the page", "to be an http or https URL", show(target));
  }
}

export function clickRequest(page: Exchange | null, { link = "a", text, follow }: ClickStep): VisitorRequest {
  const links = select(documentOf(page), link).filter(({ attribs }) => "href" in attribs);
  const wanted = toText(text ?? "").toLowerCase();
  const labels = links.map((element) => visibleText(element).toLowerCase());
  const exact = text === undefined ? -1 : labels.indexOf(wanted);
  const found = links[exact >= 0 ? exact : labels.findIndex((label) => label.includes(wanted))];
  if (page && found) return { ...requestFrom(page, targetOf(found) ?? ""), follow };
  const expected = text === undefined ? `to have a link ${show(link)}` : `to have a link that says ${show(text)}`;
  throw new StepBlocked("the page", expected, links.length > 0 ? show(links.map(visibleText)) : describeAbsence(page));
}

export function resourceRequest(page: Exchange | null, selector: string): VisitorRequest {
  const found = select(documentOf(page), selector).find((element) => targetOf(element));
  if (!page || !found)
    throw new StepBlocked("the page", `to load something by ${show(selector)}`, describeAbsence(page));
  return { ...requestFrom(page, targetOf(found) ?? ""), mode: RESOURCE_MODES[found.name] ?? "fetch", follow: true };
}
