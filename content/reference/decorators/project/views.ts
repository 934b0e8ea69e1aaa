import { wraps } from "mini/functools";
import { type HttpRequest, HttpResponse } from "mini/http";
import type { ViewFunction } from "mini/urls";
import { requireSafe } from "mini/views/decorators/http";

export function page(request: HttpRequest) {
  return new HttpResponse("Read all about it!\n".repeat(12), { contentType: "text/plain" });
}

export function isAda(user: HttpRequest["user"]) {
  return user.username === "ada";
}

export function edition(request: HttpRequest) {
  return "v7";
}

export function printed(request: HttpRequest) {
  return new Date("2025-01-01");
}

function withHeader(name: string, value: string) {
  return (view: ViewFunction) =>
    wraps(view, async (request, captures) => {
      const response = await view(request, captures);
      response.set(name, value);
      return response;
    });
}

export const stacked = withHeader("X-Edition", "late")(requireSafe(page));
