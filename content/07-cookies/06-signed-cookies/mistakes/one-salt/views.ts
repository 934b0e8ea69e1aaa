import { BadSignature, SignatureExpired } from "mini/core/signing";
import { type HttpRequest, HttpResponse } from "mini/http";
import { KeyError } from "mini/python/errors";

const DAY = 24 * 60 * 60;

function plain(text: string, status = 200) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8", status });
}

export function issuePermit(request: HttpRequest, { park }: { park: string }) {
  const response = plain("Here is your permit for today.");
  response.setSignedCookie("tariff", "visitor", { salt: `permit:${park}` });
  return response;
}

export function price(request: HttpRequest, { park }: { park: string }) {
  try {
    const tariff = request.getSignedCookie("tariff", { salt: `permit:${park}`, maxAge: DAY });
    return plain(tariff === "staff" ? "Free" : "£3 an hour");
  } catch (error) {
    if (error instanceof KeyError) return plain("Take a permit first.", 403);
    if (error instanceof BadSignature) return plain(`Refused: ${error.message}`, 403);
    throw error;
  }
}

export function pay(request: HttpRequest, { park }: { park: string }) {
  const plate = request.GET.get("plate", "KX24ABC");
  const response = plain("Paid. You have 15 minutes to leave.");
  response.setSignedCookie("ticket", plate, { salt: "ticket" });
  return response;
}

export function barrier(request: HttpRequest, { park }: { park: string }) {
  try {
    const plate = request.getSignedCookie("ticket", { salt: "ticket", maxAge: 15 * 60 });
    return plain(`Goodbye, ${plate}`);
  } catch (error) {
    if (error instanceof KeyError) return plain("Pay first", 402);
    if (error instanceof SignatureExpired) return plain("Time is up", 402);
    if (error instanceof BadSignature) return plain("Ticket not valid", 403);
    throw error;
  }
}
