import type { Header } from "../../../protocol/http";
import type { Mail } from "../../../protocol/state";
import { str } from "../../python/values";
import type { EmailMessage } from "./message";

/** A message as plain text throughout. */
export function describeMail(message: EmailMessage): Mail {
  return {
    subject: str(message.subject),
    body: str(message.body),
    from: str(message.fromEmail),
    to: message.to.map(str),
    cc: message.cc.map(str),
    bcc: message.bcc.map(str),
    replyTo: message.replyTo.map(str),
    headers: Object.entries(message.extraHeaders).map(([name, value]): Header => [name, str(value)]),
  };
}
