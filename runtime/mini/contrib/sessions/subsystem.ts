import { decodeUtf8, encodeUtf8 } from "../../../protocol/bytes";
import type { Subsystem } from "../../lifecycle/subsystem-types";
import { catching } from "../../python/errors";
import { importModule } from "../../utils/module_loading";
import { sessionFiles } from "./session-files";

/** It saves only the `file` engine's sessions. The others are saved with the database or the cache. */
export const subsystem: Subsystem = {
  start(saved) {
    sessionFiles.byPath = new Map(saved ? JSON.parse(decodeUtf8(saved)) : []);
  },

  save() {
    if (!sessionFiles.changed) return null;
    sessionFiles.changed = false;
    return encodeUtf8(JSON.stringify([...sessionFiles.byPath]));
  },

  inspect() {
    const { storedSessions } = importModule<typeof import("./stored-sessions")>(
      "django.contrib.sessions.stored-sessions",
    );
    // An engine that is set up wrongly holds nothing. The next request reports why.
    return { sessions: catching([Error], storedSessions, []) };
  },
};
