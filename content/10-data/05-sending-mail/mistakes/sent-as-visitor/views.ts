import * as messages from "mini/contrib/messages";
import { EmailMessage, sendMail } from "mini/core/mail";
import type { HttpRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { requirePOST } from "mini/views/decorators/http";
import { ContactForm } from "./forms";

const TUNER = "ada@example.test";
const SCHOOLS = ["office@hillside.test", "music@st-brides.test"];

export function contact(request: HttpRequest) {
  const form = request.method === "POST" ? new ContactForm(request.POST) : new ContactForm();
  if (form.isValid()) {
    const { name, email, message } = form.cleanedData;
    const enquiry = new EmailMessage({
      subject: `Enquiry from ${name}`,
      body: message,
      to: [TUNER],
      fromEmail: email,
    });
    enquiry.send();
    sendMail("Thank you for your enquiry", "Ada will reply within two days.", null, [email]);
    messages.success(request, "Thank you. Ada will be in touch.");
    return redirect("contact");
  }
  return render(request, "contact.html", { form });
}

export const remind = requirePOST((request: HttpRequest) => {
  const mail = new EmailMessage({
    subject: "Time for a tuning",
    body: "Term starts soon. Reply to choose a day.",
    bcc: SCHOOLS,
    replyTo: [TUNER],
  });
  mail.send();
  messages.success(request, "The reminder has gone.");
  return redirect("contact");
});
