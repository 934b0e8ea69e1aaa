import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { ASSETS } from "@/scripts/paths";
import { ASSET_NAMES } from "../boot";
import { warmInterpreter } from "./warm-up";

const manifest = JSON.parse(readFileSync(join(ASSETS, "manifest.json"), "utf8"));
const read = (name: keyof typeof ASSET_NAMES) => readFileSync(join(ASSETS, manifest[ASSET_NAMES[name]].file));

it("starts Python from the beginning when the snapshot is damaged", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const snapshot = read("snapshot").subarray(0, 1000);
  const { python } = await warmInterpreter({
    wasm: read("wasm"),
    stdlib: read("stdlib"),
    library: read("library"),
    snapshot,
  });
  expect(warn).toHaveBeenCalledOnce();
  expect(python.run("roundtrip.commands.diagnose", [{ path: "views.py", text: "(" }])).toMatchObject([
    { kind: "syntax" },
  ]);
});
