import type { HttpRequest } from "mini/http";

export function safety(request: HttpRequest) {
  return { coastguard: "VHF channel 16" };
}
