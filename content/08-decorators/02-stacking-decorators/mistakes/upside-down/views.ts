import type { HttpRequest } from "mini/http";
import { adultsOnly, between, withHeader } from "./decorators";
import { plain } from "./responses";

const NOTICE = "Please drink responsibly";

export function declareAge(request: HttpRequest) {
  const response = plain("Thank you.");
  response.setCookie("adult", request.GET.get("adult") === "yes" ? "yes" : "no");
  return response;
}

export const wines = withHeader("X-Notice", NOTICE)(function wines() {
  return plain("Bacchus, Ortega, Pinot Noir");
});

export const tasting = withHeader("X-Notice", NOTICE)(
  adultsOnly(function tasting() {
    return plain("Tastings are on Saturdays at noon.");
  }),
);

export const cellar = adultsOnly(
  withHeader("X-Notice", NOTICE)(function cellar() {
    return plain("The cellar holds 9,000 bottles.");
  }),
);

function placeOrder(request: HttpRequest, { wine }: { wine: string }) {
  return plain(`Ordered ${request.GET.get("bottles")} of ${wine}`);
}

export const order = between("bottles", 1, 12)(placeOrder);

function bookTour(request: HttpRequest) {
  return plain(`A tour for ${request.GET.get("guests")} at ${request.GET.get("hour")}:00`);
}

export const tour = withHeader("X-Notice", "Wear boots")(
  between("hour", 10, 16)(between("guests", 2, 8)(adultsOnly(bookTour))),
);
