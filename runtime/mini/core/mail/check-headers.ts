import type { Header } from "../../../protocol/http";
import type { Mail } from "../../../protocol/state";
import { NotInMini, ValueError } from "../../python/errors";
import { repr } from "../../python/values";

/** A header of a message holds a newline, with which a visitor could add headers of their own. */
export class BadHeaderError extends ValueError {}

const WRITTEN_FIRST = /^(from|to|cc|reply-to)$/i;
const HOLDS_ADDRESSES = /^((resent-)?(from|sender|to|cc|bcc)|reply-to)$/i;

const ATOM = String.raw`[^\s\p{Cc}<>@(),.;:"[\]\\]+`;
const DOTTED = String.raw`${ATOM}(?:\.${ATOM})*`;
const ADDRESS = `${DOTTED}(?:@${DOTTED})?`;
const DISPLAY_NAME = String.raw`[^\p{Cc}<>@(),;:"[\]\\]*|"[^"\\]*" *`;
const MAILBOX = new RegExp(`^(?:${ADDRESS}|(?:${DISPLAY_NAME})<${ADDRESS}>)$`, "u");

/** Django takes a list of addresses apart only when it has to encode it. mini reads the usual forms, and no others. */
function checkAddresses(value: string): void {
  if (/^\p{ASCII}*$/u.test(value)) return;
  const mailboxes = value.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((mailbox) => mailbox.trim());
  const unusual = mailboxes.find((mailbox) => mailbox !== "" && !MAILBOX.test(mailbox));
  if (unusual) throw new NotInMini(`parser for an e-mail address such as ${repr(unusual)}`);
  const addresses = mailboxes.map((mailbox) => mailbox.replace(/^.*<|>$/g, ""));
  const invalid = addresses.find((address) => !address.includes("@"));
  if (invalid !== undefined) throw new ValueError(`Invalid address "${invalid}"`);
}

/** The headers in the order in which they are written. One that was given by name replaces the usual one. */
function headersOf({ subject, from, to, cc, replyTo, headers }: Mail): Header[] {
  const given = new Map(headers);
  const usual = Object.entries({ From: [from], To: to, Cc: cc, "Reply-To": replyTo });
  return [
    ["Subject", subject],
    ...usual.map(([name, addresses]): Header => [name, given.get(name) ?? addresses.join(", ")]),
    ...headers.filter(([name]) => !WRITTEN_FIRST.test(name)),
  ];
}

export function checkHeaders(mail: Mail): void {
  for (const [name, value] of headersOf(mail)) {
    if (/[\r\n]/.test(value)) {
      throw new BadHeaderError(`Header values can't contain newlines (got ${repr(value)} for header ${repr(name)})`);
    }
    if (HOLDS_ADDRESSES.test(name)) checkAddresses(value);
  }
}
