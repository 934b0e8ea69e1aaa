import * as messages from "mini/contrib/messages";
import type { HttpRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { BookingForm } from "./forms";

export function book(request: HttpRequest) {
  const form = request.method === "POST" ? new BookingForm(request.POST) : new BookingForm();
  if (form.isValid()) {
    const { arrive, leave } = form.cleanedData;
    const nights = leave.toordinal() - arrive.toordinal();
    messages.success(request, `Booked. Nights: ${nights}.`);
    return redirect("book");
  }
  return render(request, "book.html", { form });
}
