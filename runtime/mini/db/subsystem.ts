import initSqlJs, { type SqlJsStatic } from "sql.js";
import { settings } from "../conf";
import { createPermissions } from "../contrib/auth/create-permissions";
import { Group, Permission, User } from "../contrib/auth/models";
import { ContentType } from "../contrib/contenttypes/models";
import { Session } from "../contrib/sessions/models";
import { bridge } from "../lifecycle/bridge";
import type { Subsystem } from "../lifecycle/subsystem-types";
import { NotInMini } from "../python/errors";
import { findModule } from "../utils/module_loading";
import { connection } from "./connection";
import { linkModels } from "./models/link-models";
import { registry } from "./models/registry";
import { SqliteDriver } from "./sqlite-backend/driver";
import { inspectTables } from "./sqlite-backend/inspect-tables";
import { dropOrphans, migrate } from "./sqlite-backend/migrate";
import { loadStartingRows } from "./starting-rows";
import { abandonTransaction } from "./transaction";

const CONTRIB_MODELS: Record<string, unknown[]> = {
  "django.contrib.auth": [Permission, Group, User],
  "django.contrib.contenttypes": [ContentType],
  "django.contrib.sessions": [Session],
};

let sqlite: SqlJsStatic;
let driver: SqliteDriver | null = null;

function checkSettings(): void {
  const engine = settings.DATABASES.default?.ENGINE ?? "django.db.backends.sqlite3";
  if (engine !== "django.db.backends.sqlite3") throw new NotInMini(`database engine ${engine}`);
  if (settings.AUTH_USER_MODEL !== "auth.User") throw new NotInMini("custom user model (AUTH_USER_MODEL)");
}

function fitToModels(database: SqliteDriver, isFresh: boolean): void {
  const models = [...registry.values()];
  database.run("PRAGMA foreign_keys = OFF");
  const { created, losses } = migrate(database, models);
  createPermissions(models);
  if (created.length > 0) loadStartingRows(created, { checked: isFresh });
  const orphaned = database.changed && !isFresh ? dropOrphans(database, models) : [];
  losses.push(...orphaned.map((table) => `rows of ${table} that pointed at missing rows`));
  database.run("PRAGMA foreign_keys = ON");
  if (losses.length > 0)
    bridge.log({ level: "warning", text: `The models changed, and this could not be kept: ${losses.join("; ")}.` });
  // What a fresh start makes, the next fresh start makes again, with the fixtures as they are by then.
  if (isFresh) database.changed = false;
}

export const subsystem: Subsystem = {
  async prepare({ fromAsset }) {
    sqlite = await fromAsset("mini/sqlite.wasm", (bytes) => initSqlJs({ wasmBinary: bytes.slice().buffer }));
  },

  start(saved) {
    checkSettings();
    for (const app of settings.INSTALLED_APPS) linkModels(CONTRIB_MODELS[app] ?? []);
    linkModels(Object.values(findModule("app.models") ?? {}));
    driver = new SqliteDriver(sqlite, saved);
    connection.driver = driver;
    fitToModels(driver, saved === null);
  },

  save() {
    abandonTransaction();
    return driver?.changed ? driver.export() : null;
  },

  inspect: () => ({ tables: driver ? inspectTables(driver, [...registry.values()]) : [] }),

  stop() {
    driver?.close();
    driver = connection.driver = null;
  },
};
