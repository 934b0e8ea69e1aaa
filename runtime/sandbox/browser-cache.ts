import { type IDBPDatabase, openDB } from "idb";
import type { ByteCache } from "../protocol/engine";

const STORE = "entries";
const BY_AGE = "storedAt";
/** About three edited files for every lesson of the course. */
const KEPT_ENTRIES = 200;
/** The request that the code was compiled for goes first. */
const WRITE_DELAY_MS = 250;

async function withDatabase<Result>(use: (database: IDBPDatabase) => Promise<Result>): Promise<Result | null> {
  try {
    const database = await openDB("roundtrip-compiled", 1, {
      upgrade: (created) => void created.createObjectStore(STORE).createIndex(BY_AGE, BY_AGE),
    });
    return await use(database).finally(() => database.close());
  } catch {
    // Storage may be full or blocked. What it would have held is then made again.
    return null;
  }
}

export const browserCache: ByteCache = {
  get: (key) =>
    withDatabase(async (database) => {
      const stored: { bytes?: unknown } | undefined = await database.get(STORE, key);
      return stored?.bytes instanceof Uint8Array ? stored.bytes : null;
    }),
  async put(key, bytes) {
    await new Promise((resolve) => setTimeout(resolve, WRITE_DELAY_MS));
    await withDatabase(async (database) => {
      await database.put(STORE, { bytes, [BY_AGE]: Date.now() }, key);
      const oldestFirst = await database.getAllKeysFromIndex(STORE, BY_AGE);
      for (const old of oldestFirst.slice(0, -KEPT_ENTRIES)) await database.delete(STORE, old);
    });
  },
};
