import { HttpResponse } from "mini/http";

// Kept in memory for this lesson. A real site would use its database.
export const CLOSED = new Set<number>();
export const TOTALS = { vehicles: 0 };

export function plain(text: string, status = 200) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8", status });
}
