import type { HttpRequest } from "../../http";
import { getMessages } from "./api";
import { DEFAULT_LEVELS } from "./constants";

/** Gives every template `messages` and `DEFAULT_MESSAGE_LEVELS`. */
export function messages(request: HttpRequest): Record<string, unknown> {
  return { messages: getMessages(request), DEFAULT_MESSAGE_LEVELS: DEFAULT_LEVELS };
}
