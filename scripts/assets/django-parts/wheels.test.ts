import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "../../paths";
import { collectLicences, placeWheels } from "./library";
import { findPython, readWheels } from "./wheels";

const NOWHERE = join(import.meta.dirname, "no-such-folder");

it("has no wheels, and does not fail, where there is no Python", () => {
  expect(readWheels(NOWHERE, () => findPython(join(NOWHERE, "python")))).toBeNull();
});

it("serves Django without its admin and translations, and with its licence", () => {
  const wheels = readWheels() ?? {};
  const paths = Object.keys(placeWheels(wheels));
  expect(paths).toContain("usr/lib/site-packages/django/http/request.py");
  expect(paths.filter((path) => /contrib\/admin\/|locale\/de\//.test(path))).toEqual([]);
  expect(collectLicences(wheels)).toContain("Django Software Foundation");
});

it("compares the engine with the same versions on CPython", () => {
  const pins = (path: string) => readFileSync(join(ROOT, path), "utf8").match(/^[\w-]+==\S+/gm) ?? [path];
  expect(pins("requirements-dev.txt")).toEqual(expect.arrayContaining(pins("runtime/django/requirements.txt")));
});
