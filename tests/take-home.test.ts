// Downloads, unpacked and run as their README says: on CPython's Django over real HTTP, and by `roundtrip run`.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { folderWith, roundtrip } from "@/cli/fixtures/command";
import { readPlaygroundTemplates } from "@/course";
import { importZip } from "@/progress/transfer/import-project";
import { writeProjectZip } from "@/progress/transfer/project-zip";
import { sameFiles } from "@/progress/work-record";
import { filesFor, overlay } from "@/runtime/protocol/project";
import { openServer } from "@/runtime/sandbox/node";
import { Browser } from "@/runtime/visitor/browser";
import { responseText } from "@/runtime/visitor/content";
import { ROOT } from "@/scripts/paths";
import { PYTHON, serveFrom } from "./parity/cpython/runserver";

const templates = await readPlaygroundTemplates();
const engine = openServer("django");
afterAll(() => engine.dispose());

function snapshotOf(slug, language, changes = {}) {
  const added = Object.entries(changes).map(([path, text]) => ({ path, text }));
  const { files } = overlay(templates.find((template) => template.slug === slug).starter, added);
  const request = { method: "GET", url: "/" };
  return { name: "Mine", open: "views", request, language, files: filesFor(files, language) };
}

async function download(snapshot) {
  engine.setProject(snapshot);
  const { files, problem } = await engine.scaffold({ now: Date.now(), frozen: false });
  const zip = writeProjectZip(snapshot, files);
  return { zip, problem, paths: Object.keys(unzipSync(zip)) };
}

async function runserver(zip) {
  const cwd = mkdtempSync(join(tmpdir(), "roundtrip-home-"));
  for (const [path, bytes] of Object.entries(unzipSync(zip))) {
    const target = join(cwd, path.replace("mine/", ""));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes);
  }
  const server = await serveFrom(cwd, ["manage.py", "runserver", "127.0.0.1:0"]);
  onTestFinished(server.stop);
  const reply = { problem: null, chunks: null, trace: null, logs: [], ms: 0 };
  const visitor = new Browser(async (wire) => ({ ...reply, response: await server.send(wire) })).visitor();
  // Only the Host header comes from this origin. The connection goes to the port that runserver printed.
  const open = async (path, request = {}) =>
    responseText(
      (await visitor.send({ url: `http://localhost${path}`, follow: true, ...request })).at(-1).reply.response,
    );
  const submit = async (path, fields) => {
    const [, token] = /name="csrfmiddlewaretoken" value="(\w+)"/.exec(await open(path));
    const form = Object.entries({ ...fields, csrfmiddlewaretoken: token });
    return open(path, { method: "POST", body: { kind: "form", fields: form } });
  };
  const manage = (...words) => execFileSync(PYTHON, ["manage.py", ...words], { cwd, encoding: "utf8" });
  return { open, submit, manage };
}

test("a Python download runs with its migrations, starting rows and static files, and imports again", async () => {
  const snapshot = snapshotOf("trail-log", "python", {
    "static/茶.css": "b { color: teal }",
    "settings.py": 'ALLOWED_HOSTS = ["shop.example.test"]\n',
  });
  const { zip, problem } = await download(snapshot);
  expect(problem).toBeNull();
  const site = await runserver(zip);
  expect(await site.open("/")).toContain("<b>Heron Marsh</b> in 45 minutes");
  expect(await site.submit("/new/", { trail: "2", minutes: "95", note: "大风" })).toContain("95 minutes. 大风");
  expect(await site.open("/static/茶.css")).toBe("b { color: teal }");
  expect(site.manage("showmigrations", "app")).toContain("[X] 0001_initial");
  expect(site.manage("makemigrations", "--check")).toContain("No changes detected");

  const { drafts } = await importZip(new File([zip], "renamed.zip"));
  expect(drafts).toMatchObject([{ name: "Mine" }]);
  expect(sameFiles(drafts[0].starters.python, snapshot.files)).toBe(true);
});

test("a model that Django cannot write a migration for is reported, and the download still runs and logs in", async () => {
  const models = `from django.db import models
class Boat(models.Model):
    seats = models.IntegerField(default=lambda: 8)
`;
  const { zip, problem, paths } = await download(snapshotOf("members-area", "python", { "models.py": models }));
  expect(problem.message).toContain("Cannot serialize function: lambda");
  expect(paths.filter((path) => path.includes("migrations"))).toEqual([]);
  const site = await runserver(zip);
  expect(await site.submit("/login/", { username: "robin", password: "boathouse" })).toContain("Welcome, Robin");
  expect(site.manage("dumpdata", "app.boat")).toBe("[]");
});

test("a fault in a view costs no migration, and the engine serves as before afterwards", async () => {
  const { paths } = await download(snapshotOf("json-api", "python", { "views.py": "def broken(:" }));
  expect(paths).toContain("mine/app/migrations/0001_initial.py");

  engine.setProject(snapshotOf("json-api", "python"));
  const visitor = new Browser(engine.handle).visitor();
  await visitor.send({ url: "/" });
  await engine.scaffold({ now: Date.now(), frozen: false });
  expect(responseText((await visitor.send({ url: "/1/" }))[0].reply.response)).toContain("Water the ferns");
});

test("a download's settings differ from the engine's only where a computer differs from a browser", () => {
  const adapter = join(ROOT, "runtime", "django", "adapter", "roundtrip");
  const script = `
import json, runpy, sys
print(json.dumps([{k: v for k, v in runpy.run_path(p).items() if k.isupper()} for p in sys.argv[1:]], default=lambda path: path.name.replace("scaffold", "project")))`;
  const files = [join(adapter, "warmup", "defaults.py"), join(adapter, "scaffold", "config", "settings.py")];
  const cwd = folderWith({ "app/__init__.py": "" });
  const [inEngine, atHome] = JSON.parse(execFileSync(PYTHON, ["-c", script, ...files], { cwd, encoding: "utf8" }));
  const { DEFAULT_EXCEPTION_REPORTER: _reporter, PASSWORD_HASHERS: _hashers, ...shared } = inEngine;
  expect(atHome).toEqual({
    ...shared,
    INSTALLED_APPS: [...shared.INSTALLED_APPS, "app"],
    ALLOWED_HOSTS: [...shared.ALLOWED_HOSTS, ".localhost", "127.0.0.1", "[::1]"],
    EMAIL_BACKEND: "django.core.mail.backends.console.EmailBackend",
  });
});

test.each(["mine/app", "."])("`roundtrip run %s` takes a TypeScript download", async (dir) => {
  const folder = folderWith(unzipSync(writeProjectZip(snapshotOf("trail-log", "typescript"))));
  const { code, out } = await roundtrip("run", join(folder, dir), join(folder, "mine", "scenario.json"));
  expect(out).toContain("<b>Heron Marsh</b> in 45 minutes");
  expect(code).toBe(0);
});
