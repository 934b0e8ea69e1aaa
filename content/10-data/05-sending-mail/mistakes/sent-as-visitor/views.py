from django.contrib import messages
from django.core.mail import EmailMessage, send_mail
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from .forms import ContactForm

TUNER = "ada@example.test"
SCHOOLS = ["office@hillside.test", "music@st-brides.test"]


def contact(request):
    form = ContactForm(request.POST) if request.method == "POST" else ContactForm()
    if form.is_valid():
        data = form.cleaned_data
        enquiry = EmailMessage(
            subject=f"Enquiry from {data['name']}",
            body=data["message"],
            to=[TUNER],
            from_email=data["email"],
        )
        enquiry.send()
        send_mail("Thank you for your enquiry", "Ada will reply within two days.", None, [data["email"]])
        messages.success(request, "Thank you. Ada will be in touch.")
        return redirect("contact")
    return render(request, "contact.html", {"form": form})


@require_POST
def remind(request):
    mail = EmailMessage(
        subject="Time for a tuning",
        body="Term starts soon. Reply to choose a day.",
        bcc=SCHOOLS,
        reply_to=[TUNER],
    )
    mail.send()
    messages.success(request, "The reminder has gone.")
    return redirect("contact")
