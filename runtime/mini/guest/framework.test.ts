import { expect, it, vi } from "vitest";
import { encodeUtf8 } from "../../protocol/bytes";
import { Library } from "./framework";

const parts = {
  core: { modules: ["http"], needs: [], assets: [] },
  db: { modules: ["db"], needs: ["core"], assets: ["sqlite"] },
};

it("lets go of unused parts with what was made of their assets, and can have them again", async () => {
  const download = vi.fn(async () => encodeUtf8("{}"));
  const library = new Library({ compiler: "", typeNames: [], parts }, download);
  const use = async () => {
    await library.fetch(["core", "db"]);
    const sqlite = await library.fromAsset("sqlite", async () => ({}));
    return { sqlite, http: library.factory("http", "core"), db: library.factory("db", "db") };
  };
  const first = await use();
  download.mockClear();

  library.keepOnly(["core", "db"]);
  expect((await use()).sqlite).toBe(first.sqlite);
  expect(download).not.toHaveBeenCalled();

  library.keepOnly(["core"]);
  const later = await use();
  expect(download.mock.calls.flat()).toEqual(["mini/parts/db.json", "sqlite"]);
  expect(later.http).toBe(first.http);
  expect(later.db).not.toBe(first.db);
  expect(later.sqlite).not.toBe(first.sqlite);
});
