import { decodeUtf8, encodeUtf8 } from "../../../protocol/bytes";
import type { Mail } from "../../../protocol/state";
import type { Subsystem } from "../../lifecycle/subsystem-types";
import { describeMail } from "./describe-mail";
import { outbox } from "./outbox";

let lastSaved = "[]";
/** What was sent before the last edit. The inspector goes on showing it. */
let earlier: Mail[] = [];

const allMail = (): Mail[] => [...earlier, ...outbox.map(describeMail)];

export const subsystem: Subsystem = {
  start(saved) {
    if (!saved) return;
    lastSaved = decodeUtf8(saved);
    earlier = JSON.parse(lastSaved);
  },
  save() {
    const json = JSON.stringify(allMail());
    if (json === lastSaved) return null;
    lastSaved = json;
    return encodeUtf8(json);
  },
  inspect: () => ({ outbox: allMail() }),
};
