import { settings } from "../../conf";
import { lackMembers } from "../../python/absent-names";
import { NotInMini, ValueError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { guessType } from "../../python/mimetypes";
import { isText } from "../../python/values";
import { byName } from "./by-name";
import { checkHeaders } from "./check-headers";
import { describeMail } from "./describe-mail";
import { outbox } from "./outbox";

export { BadHeaderError } from "./check-headers";

type Addresses = readonly string[] | null;
type Attachment = [filename: string, content: string | Uint8Array, mimetype?: string | null];

export type MessageOptions = {
  subject?: string;
  body?: string;
  fromEmail?: string | null;
  to?: Addresses;
  bcc?: Addresses;
  cc?: Addresses;
  replyTo?: Addresses;
  headers?: Record<string, string>;
  attachments?: Attachment[];
};

/** Subject, body, sender and recipients, in that order, and then any others by name. */
export type MessageArguments<Options> =
  | [options?: Options]
  | [subject: string, body: string, options?: Options]
  | [subject: string, body: string, fromEmail: string | null, options?: Options]
  | [subject: string, body: string, fromEmail: string | null, to: Addresses, options?: Options]
  | [subject: string, body: string, fromEmail: string | null, to: Addresses, bcc: Addresses, options?: Options];

const POSITIONAL = ["subject", "body", "fromEmail", "to", "bcc"];

function addressList(name: string, addresses: Addresses | undefined): string[] {
  if (addresses?.length && isText(addresses)) throw new TypeError(`"${name}" argument must be a list or tuple`);
  return [...(addresses ?? [])];
}

/** An e-mail with more than `sendMail` offers: copies, a reply address, headers, attachments. */
export class EmailMessage {
  subject: string;
  body: string;
  fromEmail: string;
  to: string[];
  cc: string[];
  bcc: string[];
  replyTo: string[];
  extraHeaders: Record<string, string>;
  attachments: Attachment[] = [];
  /** Set it to `"html"` for a body of HTML. */
  contentSubtype = "plain";

  constructor(...args: MessageArguments<MessageOptions>) {
    const options = byName<MessageOptions>(POSITIONAL, args);
    checkKeywords(
      "EmailMessage.__init__",
      options,
      [...POSITIONAL, "cc", "replyTo", "headers", "attachments"],
      ["connection"],
    );
    this.to = addressList("to", options.to);
    this.cc = addressList("cc", options.cc);
    this.bcc = addressList("bcc", options.bcc);
    this.replyTo = addressList("reply_to", options.replyTo);
    this.subject = options.subject ?? "";
    this.body = options.body || "";
    this.fromEmail = options.fromEmail || settings.DEFAULT_FROM_EMAIL;
    this.extraHeaders = options.headers ?? {};
    for (const attachment of options.attachments ?? []) this.attach(...attachment);
  }

  /** Everyone who gets it, by `to`, `cc` or `bcc`. */
  recipients(): string[] {
    return [...this.to, ...this.cc, ...this.bcc].filter(Boolean);
  }

  /** Adds a file. Without a `mimetype`, it is guessed from the name. */
  attach(filename: string, content: string | Uint8Array, mimetype: string | null = null): void {
    if (content === null || content === undefined) throw new ValueError("content must be provided.");
    this.attachments.push([filename, content, mimetype || guessType(filename)[0] || "application/octet-stream"]);
  }

  /** Puts the message in the outbox, and returns 1; or 0, if it has no recipient. */
  send(_options: { failSilently?: boolean } = {}): number {
    if (this.recipients().length === 0) return 0;
    return this.deliver();
  }

  /** @internal What the backend does, which takes even a message without recipients. */
  deliver(): number {
    if (!settings.EMAIL_BACKEND.endsWith(".locmem.EmailBackend"))
      throw new NotInMini(`e-mail backend ${settings.EMAIL_BACKEND}`);
    checkHeaders(describeMail(this));
    // A copy, so that a message which is changed and sent again leaves the first as it was.
    const members = Object.entries(this).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]);
    const own = { ...Object.fromEntries(members), extraHeaders: { ...this.extraHeaders } };
    outbox.push(Object.assign(Object.create(Object.getPrototypeOf(this)), own));
    return 1;
  }
}

type Alternative = [content: string, mimetype: string];

/** An e-mail whose body comes in several forms, usually plain text and HTML. */
export class EmailMultiAlternatives extends EmailMessage {
  alternatives: Alternative[];

  constructor(...args: MessageArguments<MessageOptions & { alternatives?: Alternative[] }>) {
    const { alternatives = [], ...options } = byName<MessageOptions & { alternatives?: Alternative[] }>(
      POSITIONAL,
      args,
    );
    super(options);
    this.alternatives = [...alternatives];
  }

  /** Adds another form of the body: `attachAlternative(html, "text/html")`. */
  attachAlternative(content: string, mimetype: string): void {
    if ((content ?? null) === null || !mimetype) throw new ValueError("Both content and mimetype must be provided.");
    this.alternatives.push([content, mimetype]);
  }
}

lackMembers(EmailMessage, "attachFile connection encoding getConnection message mixedSubtype");

lackMembers(EmailMultiAlternatives, "alternativeSubtype bodyContains");
