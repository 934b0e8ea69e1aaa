import { settings } from "../../../conf";
import type { HttpRequest } from "../../../http";
import { importString } from "../../../utils/module_loading";
import type { BaseStorage } from "./base";

/** A new storage of the class that `MESSAGE_STORAGE` names. */
export function defaultStorage(request: HttpRequest): BaseStorage {
  return new (importString<new (request: HttpRequest) => BaseStorage>(settings.MESSAGE_STORAGE))(request);
}
