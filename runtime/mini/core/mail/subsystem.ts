import { decodeUtf8, encodeUtf8 } from "../../../protocol/bytes";
import type { Subsystem } from "../../lifecycle/subsystem-types";
import { outbox } from "./outbox";

let lastSaved = "[]";

export const subsystem: Subsystem = {
  start(saved) {
    if (!saved) return;
    lastSaved = decodeUtf8(saved);
    outbox.unshift(...JSON.parse(lastSaved));
  },
  save() {
    const json = JSON.stringify(outbox);
    if (json === lastSaved) return null;
    lastSaved = json;
    return encodeUtf8(json);
  },
  inspect: () => ({ outbox }),
};
