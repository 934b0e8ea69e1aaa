import { settings } from "../../conf";
import { checkKeywords } from "../../python/keywords";
import { byName } from "./by-name";
import { EmailMessage, EmailMultiAlternatives } from "./message";

export { BadHeaderError, EmailMessage, EmailMultiAlternatives } from "./message";
export { outbox } from "./outbox";

type Extras = { failSilently?: boolean; htmlMessage?: string | null };
type Essentials = { subject: string; message: string; fromEmail: string | null; recipientList: readonly string[] };
type Letter = [subject: string, message: string, fromEmail: string | null, recipientList: readonly string[]];

const REQUIRED = ["subject", "message", "fromEmail", "recipientList"];

/**
 * Sends one e-mail to all of `recipientList`, and returns how many were sent. With `null` for the sender, it comes
 * from `DEFAULT_FROM_EMAIL`. Here it lands in the outbox.
 */
export function sendMail(...args: [...Letter, extras?: Extras] | [Essentials & Extras]): number {
  const options = byName<Essentials & Extras>([...REQUIRED, "failSilently"], args);
  checkKeywords(
    "send_mail",
    options,
    [...REQUIRED, "failSilently", "htmlMessage"],
    ["authUser", "authPassword", "connection"],
  );
  const missing = REQUIRED.find((name) => !(name in options));
  if (missing) throw new TypeError(`send_mail() missing a required argument: '${missing}'`);
  const mail = new EmailMultiAlternatives(options.subject, options.message, options.fromEmail, options.recipientList);
  if (options.htmlMessage) mail.attachAlternative(options.htmlMessage, "text/html");
  return mail.send();
}

/** Sends several e-mails, each given as `[subject, message, fromEmail, recipientList]`. */
export function sendMassMail(letters: readonly Letter[]): number {
  return letters.map((letter) => new EmailMessage(...letter)).reduce((sent, mail) => sent + mail.deliver(), 0);
}

function mailStaff(staff: typeof settings.ADMINS, subject: string, message: string, extras?: Extras): void {
  sendMail(
    `${settings.EMAIL_SUBJECT_PREFIX}${subject}`,
    message,
    settings.SERVER_EMAIL,
    staff.map(([, address]) => address),
    extras ?? {},
  );
}

/** Sends an e-mail to the `[name, address]` pairs of the `ADMINS` setting. */
export function mailAdmins(subject: string, message: string, extras?: Extras): void {
  mailStaff(settings.ADMINS, subject, message, extras);
}

/** Sends an e-mail to the `[name, address]` pairs of the `MANAGERS` setting. */
export function mailManagers(subject: string, message: string, extras?: Extras): void {
  mailStaff(settings.MANAGERS, subject, message, extras);
}
