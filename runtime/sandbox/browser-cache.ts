import { type IDBPDatabase, openDB } from "idb";
import type { ByteCache } from "../protocol/engine";

const STORE = "bytes";

async function withDatabase<Result>(use: (database: IDBPDatabase) => Promise<Result>): Promise<Result | null> {
  try {
    const database = await openDB("roundtrip-engine-cache", 1, { upgrade: (db) => void db.createObjectStore(STORE) });
    return await use(database).finally(() => database.close());
  } catch {
    // Storage may be full or blocked. The engine then starts the slow way.
    return null;
  }
}

/** Holds one entry: each is tens of megabytes, and a new key means that a new build has replaced the old one. */
export const browserCache: ByteCache = {
  get: (key) =>
    withDatabase(async (database) => {
      const stored: unknown = await database.get(STORE, key);
      return stored instanceof Uint8Array ? stored : null;
    }),
  async put(key, bytes) {
    await withDatabase(async (database) => {
      await database.clear(STORE);
      await database.put(STORE, bytes, key);
    });
  },
};
