import type { HttpRequest } from "../../http";
import { Exception } from "../../python/errors";
import { checkOptions } from "../../python/options";
import { typeName } from "../../python/values";
import { DEBUG, ERROR, INFO, SUCCESS, WARNING } from "./constants";
import type { Message } from "./message";
import { defaultStorage } from "./storage";
import type { BaseStorage } from "./storage/base";

/** A message was added on a site that does not have `MessageMiddleware`. */
export class MessageFailure extends Exception {}

export type MessageOptions = {
  /** Further words for the message's `tags`, with spaces between them. */
  extraTags?: string | null;
  /** Do nothing, rather than throw, when `MessageMiddleware` is not installed. */
  failSilently?: boolean;
};

const storageOf = (request: HttpRequest) => request?._messages as BaseStorage | undefined;

/** Keeps a note for the visitor until a page shows it, usually the one after a redirect. */
export function addMessage(request: HttpRequest, level: number, message: unknown, options: MessageOptions = {}): void {
  checkOptions("add_message", options, ["extraTags", "failSilently"]);
  const storage = storageOf(request);
  if (storage) storage.add(level, message, options.extraTags);
  else if (!request?.META)
    throw new TypeError(`add_message() argument must be an HttpRequest object, not '${typeName(request)}'.`);
  else if (!options.failSilently) {
    throw new MessageFailure(
      "You cannot add messages without installing django.contrib.messages.middleware.MessageMiddleware",
    );
  }
}

/** The waiting messages. Looping over them marks them as shown, so the next request will not have them. */
export function getMessages(request: HttpRequest): Iterable<Message> & { length: number } {
  return storageOf(request) ?? [];
}

/** The lowest level that is kept in this request. */
export function getLevel(request: HttpRequest): number {
  return (storageOf(request) ?? defaultStorage(request)).level;
}

/** Sets the lowest level that is kept in this request; `null` returns to the setting. Returns whether it could. */
export function setLevel(request: HttpRequest, level: number | null): boolean {
  const storage = storageOf(request);
  if (storage) storage.level = level;
  return storage !== undefined;
}

/** Adds a note for developers. It is dropped unless the level has been lowered. */
export function debug(request: HttpRequest, message: unknown, options: MessageOptions = {}): void {
  addMessage(request, DEBUG, message, options);
}

/** Adds a message that informs. */
export function info(request: HttpRequest, message: unknown, options: MessageOptions = {}): void {
  addMessage(request, INFO, message, options);
}

/** Adds a message that says that something worked. */
export function success(request: HttpRequest, message: unknown, options: MessageOptions = {}): void {
  addMessage(request, SUCCESS, message, options);
}

/** Adds a message that warns. */
export function warning(request: HttpRequest, message: unknown, options: MessageOptions = {}): void {
  addMessage(request, WARNING, message, options);
}

/** Adds a message that says that something failed. */
export function error(request: HttpRequest, message: unknown, options: MessageOptions = {}): void {
  addMessage(request, ERROR, message, options);
}
