import initSqlJs, { type SqlJsStatic } from "sql.js";
import { settings } from "../conf";
import { createPermissions } from "../contrib/auth/create-permissions";
import { Group, Permission, User } from "../contrib/auth/models";
import { ContentType } from "../contrib/contenttypes/models";
import { Session } from "../contrib/sessions/models";
import { getLogger } from "../lifecycle/logger";
import type { Subsystem } from "../lifecycle/subsystem-types";
import { NotInMini } from "../python/errors";
import { findModule } from "../utils/module_loading";
import { connection } from "./connection";
import { linkModels } from "./models/link-models";
import { registry } from "./models/registry";
import { SqliteDriver } from "./sqlite-backend/driver";
import { inspectTables } from "./sqlite-backend/inspect-tables";
import { migrate } from "./sqlite-backend/migrate";
import { loadStartingRows } from "./starting-rows";
import { abandonTransaction, atomic } from "./transaction";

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

export const subsystem: Subsystem = {
  async prepare({ once, readAsset }) {
    sqlite = await once("sqlite", async () => {
      const wasmBinary = (await readAsset("mini/sqlite.wasm")).slice().buffer;
      return initSqlJs({ wasmBinary });
    });
  },

  start(saved) {
    checkSettings();
    for (const app of settings.INSTALLED_APPS) linkModels(CONTRIB_MODELS[app] ?? []);
    linkModels(Object.values(findModule("app.models") ?? {}));
    const models = [...registry.values()];
    driver = new SqliteDriver(sqlite, saved);
    connection.driver = driver;
    for (const line of migrate(driver, models)) getLogger("roundtrip").warning(line);
    atomic(() => createPermissions(models));
    if (saved === null) loadStartingRows();
    // What a fresh start makes, the next fresh start makes again, with the fixtures as they are by then.
    if (saved === null) driver.changed = false;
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
