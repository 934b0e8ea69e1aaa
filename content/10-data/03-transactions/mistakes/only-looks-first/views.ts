import { IntegrityError, transaction } from "mini/db";
import { type HttpRequest, HttpResponse } from "mini/http";
import { getObjectOr404, redirect, render } from "mini/shortcuts";
import { requirePOST } from "mini/views/decorators/http";
import { BookingForm, CanoesForm } from "./forms";
import { Booking, Loan } from "./models";

function taken() {
  return new HttpResponse("One of those canoes is already out.", { contentType: "text/plain", status: 409 });
}

function showJetty(request: HttpRequest, form: BookingForm) {
  const bookings = Booking.objects.prefetchRelated("loans");
  return render(request, "jetty.html", { bookings, form });
}

export function jetty(request: HttpRequest) {
  return showJetty(request, new BookingForm());
}

function lend({ party, canoes }: { party: string; canoes: string[] }) {
  const booking = Booking.objects.create({ party });
  for (const canoe of canoes) {
    Loan.objects.create({ booking, canoe });
  }
}

export const carelessBook = requirePOST((request: HttpRequest) => {
  const form = new BookingForm(request.POST);
  if (!form.isValid()) return showJetty(request, form);
  lend(form.cleanedData);
  return redirect("jetty");
});

export const book = requirePOST((request: HttpRequest) => {
  const form = new BookingForm(request.POST);
  if (!form.isValid()) return showJetty(request, form);
  try {
    transaction.atomic(() => {
      lend(form.cleanedData);
    });
  } catch (error) {
    if (error instanceof IntegrityError) return taken();
    throw error;
  }
  return redirect("jetty");
});

export const politeBook = requirePOST(
  transaction.atomic((request: HttpRequest) => {
    const form = new BookingForm(request.POST);
    if (!form.isValid()) return showJetty(request, form);
    const booking = Booking.objects.create({ party: form.cleanedData.party });
    for (const canoe of form.cleanedData.canoes) {
      if (Loan.objects.filter({ canoe }).exists()) return taken();
      Loan.objects.create({ booking, canoe });
    }
    return redirect("jetty");
  }),
);

export const newDay = requirePOST(
  transaction.atomic((request: HttpRequest) => {
    Booking.objects.all().delete();
    lend({ party: "Scouts", canoes: ["3"] });
    return redirect("jetty");
  }),
);

export function change(request: HttpRequest, { pk }: { pk: number }) {
  const booking = getObjectOr404(Booking, { pk });
  const form = request.method === "POST" ? new CanoesForm(request.POST) : new CanoesForm();
  if (form.isValid()) {
    const { canoes } = form.cleanedData;
    if (Loan.objects.filter({ canoe__in: canoes }).exclude({ booking }).exists()) return taken();
    Loan.objects.filter({ booking }).delete();
    for (const canoe of canoes) {
      Loan.objects.create({ booking, canoe });
    }
    return redirect("jetty");
  }
  return render(request, "change.html", { booking, form });
}
