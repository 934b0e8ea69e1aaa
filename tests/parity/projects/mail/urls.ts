import * as mail from "mini/core/mail";
import { path } from "mini/urls";
import { keywords } from "./calls";
import { probe } from "./probe";

function deliver({ how, args, options, html }) {
  if (how === "send_mail") return mail.sendMail(...args, { htmlMessage: html });
  if (how === "send_mass_mail") return mail.sendMassMail([args, args]);
  const message = new mail.EmailMultiAlternatives(...args, keywords(options));
  if (html !== null) message.attachAlternative(html, "text/html");
  return [message.recipients(), message.send()];
}

function send(letter) {
  mail.outbox.length = 0;
  const sent = deliver(letter);
  return [sent, mail.outbox.map((one) => [one.subject, one.body, one.fromEmail, one.to, one.cc, one.bcc, one.replyTo])];
}

export const urlpatterns = [path("send/", probe(send))];
