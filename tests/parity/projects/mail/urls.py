from django.core import mail
from django.urls import path

from .probe import probe


def send(case, request):
    mail.outbox = []
    if case["how"] == "send_mail":
        sent = mail.send_mail(*case["args"], html_message=case["html"])
    elif case["how"] == "send_mass_mail":
        sent = mail.send_mass_mail([case["args"], case["args"]])
    else:
        message = mail.EmailMultiAlternatives(*case["args"], **case["options"])
        if case["html"] is not None:
            message.attach_alternative(case["html"], "text/html")
        sent = [message.recipients(), message.send()]
    return [
        sent,
        [[one.subject, one.body, one.from_email, one.to, one.cc, one.bcc, one.reply_to] for one in mail.outbox],
    ]


urlpatterns = [path("send/", probe(send))]
