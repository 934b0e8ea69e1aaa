import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../fixtures/command";
import { findTargets } from "./targets";

test("a lesson is found inside the folder that unpacking put around it", async () => {
  const folder = folderWith({ "__MACOSX/._茶": "", ".DS_Store": "" });
  cpSync("content/template", join(folder, "茶"), { recursive: true });
  const [target] = await findTargets([folder], "content");
  expect((await target.read()).starter.files.map(({ path }) => path)).toContain("urls.py");
});
