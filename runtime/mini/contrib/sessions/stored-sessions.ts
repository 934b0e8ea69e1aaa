import type { StoredSession } from "../../../protocol/state";
import { settings } from "../../conf";
import { memory } from "../../core/cache/memory";
import { restore } from "../../core/cache/snapshot";
import { loads } from "../../core/signing";
import { connection } from "../../db/connection";
import { catching } from "../../python/errors";
import { importModule } from "../../utils/module_loading";
import type { SessionBase, SessionData } from "./backends/base";
import { SessionStore as CacheStore, KEY_PREFIX } from "./backends/cache";
import { SessionStore as DatabaseStore } from "./backends/db";
import { SessionStore as FileStore } from "./backends/file";
import { sessionTable } from "./session-table";
import { showData } from "./traced-store";

/** As `decode`, but looking at damaged data must not write to the log. */
function read({ keySalt: salt, serializer }: SessionBase, stored: string): SessionData {
  return catching([Error], () => loads<SessionData>(stored, { salt, serializer }), {});
}

function inDatabase(store: SessionBase): StoredSession[] {
  if (!connection.isOpen || !settings.INSTALLED_APPS.includes("django.contrib.sessions")) return [];
  const rows = connection.quietly(sessionTable.all);
  return rows.map(({ key, data, expires }) => ({ key, data: showData(read(store, data)), expires: expires.getTime() }));
}

function inCache(): StoredSession[] {
  const entries = memory.locations.get(settings.CACHES[settings.SESSION_CACHE_ALIAS]?.LOCATION ?? "") ?? [];
  return [...entries].flatMap(([cacheKey, { value, expires }]) => {
    const key = cacheKey.split(KEY_PREFIX)[1];
    return key && !key.startsWith("d_db") ? { key, data: showData(restore(value)), expires } : [];
  });
}

function inFiles(store: SessionBase): StoredSession[] {
  return FileStore.files().map(([key, { text, modified }]) => {
    const data = read(store, text);
    const expiry = data._session_expiry as string | number | undefined;
    const expires = store.getExpiryDate({ modification: new Date(modified), expiry }).getTime();
    return { key, data: showData(data), expires };
  });
}

/**
 * The sessions that the site's engine holds.
 * @public `subsystem.ts` imports it by name.
 */
export function storedSessions(): StoredSession[] {
  const store = new (importModule<{ SessionStore: typeof SessionBase }>(settings.SESSION_ENGINE).SessionStore)();
  if (store instanceof DatabaseStore) return inDatabase(store);
  if (store instanceof CacheStore) return inCache();
  return store instanceof FileStore ? inFiles(store) : [];
}
