import { readFileSync } from "node:fs";
import { deflateSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { LIMITS } from "@/runtime/protocol/limits";
import { importFolder, importZip } from "./import-project";
import { inflateWithin } from "./inflate";
import { writeProjectZip } from "./project-zip";

const TEXTS = { "urls.py": "urlpatterns = []\n", "templates/café 茶.html": "<p>茶</p>\n<p>🍵</p>\n" };
const FILES = Object.entries(TEXTS).map(([path, text]) => ({ path, text }));

const zipOf = (files, options?) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([path, it]) => [path, Buffer.from(it)])), options));
const saved = (name = (path) => path, encode = (text) => text) =>
  Object.fromEntries(FILES.map(({ path, text }) => [name(path), encode(text)]));
const read = (zip) => importZip(new File([zip], "shop.zip"));
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

/** Changes the first entry in the zip's list of files. */
function patched(zip: Buffer, change: (entry: Buffer) => unknown): Buffer {
  change(zip.subarray(zip.indexOf("PK\x01\x02", 0, "latin1")));
  return zip;
}

test.each([
  ["nothing special", zipOf(saved())],
  ["no compression", zipOf(saved(), { level: 0 })],
  ["byte-order marks and CRLF", zipOf(saved(undefined, (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`))],
  ["UTF-16", zipOf(saved(undefined, (text) => Buffer.from(`\uFEFF${text}`, "utf16le")))],
  ["wrapping folders", zipOf({ "商店/": "", ...saved((path) => `./商店/shop/${path}`) })],
  ["backslashes", zipOf(saved((path) => `shop/${path}`.replaceAll("/", "\\")))],
  ["names as macOS spells them", zipOf(saved((path) => path.normalize("NFD")))],
  ["litter", zipOf({ ...saved(), "__MACOSX/._urls.py": "\0", ".DS_Store": "\0", "__pycache__/urls.pyc": "\0" })],
  ["a large .venv", zipOf({ ...saved(), ".venv/urls.py": Buffer.alloc(LIMITS.projectBytes + 1) })],
  ["Zip64, and UTF-8 names without the flag", fixture("zip64.zip")],
])("a zip with %s gives the same project", async (_, zip) => {
  const { drafts, leftOut } = await read(zip);
  expect(drafts).toMatchObject([{ name: "shop" }]);
  expect([drafts[0].starters, leftOut]).toEqual([{ python: FILES }, []]);
});

test("a folder gives the same project", async () => {
  const files = FILES.map(({ path, text }) => Object.assign(new File([text], ""), { webkitRelativePath: `a/${path}` }));
  expect((await importFolder(files)).drafts).toMatchObject([{ name: "a", starters: { python: FILES } }]);
});

test("version 1 of the download is read, and what is not used is named", async () => {
  expect(await read(fixture("download-1.zip"))).toEqual({
    drafts: [
      { name: "Tea shop", open: "urls", request: { method: "GET", url: "/menu/" }, starters: { python: FILES } },
    ],
    leftOut: ["README.md", "__init__.py", "config/", "manage.py", "migrations/"],
  });
});

test("a download imports again, with its bytes, even without a URLconf", async () => {
  const setting = { name: "茶 <shop>", open: "views", request: { method: "POST", url: "/a/" } };
  const files = [
    { path: "views.ts", text: "" },
    { path: "static/dot.gif", base64: "R0kA/w==" },
  ];
  const { drafts } = await read(writeProjectZip({ ...setting, language: "typescript", files }));
  expect(drafts).toEqual([{ ...setting, starters: { typescript: files } }]);
});

test("projects side by side each become one", async () => {
  const { drafts } = await read(zipOf({ "menu-python/urls.py": "", "menu-typescript/urls.ts": "" }));
  expect(drafts.map(({ name, starters }) => [name, ...Object.keys(starters)])).toEqual([
    ["menu-python", "python"],
    ["menu-typescript", "typescript"],
  ]);
});

const many = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`${index}.py`, ""]));

test.each([
  ["`shop.zip` is not a zip file", Buffer.from("")],
  ["`shop.zip` is damaged or cut short", zipOf(saved()).subarray(0, -30)],
  ["`urls.py` is damaged", Buffer.from(zipOf(saved(), { level: 0 }).toString("latin1").replace("[]", "()"), "latin1")],
  ["`urls.py` is damaged", patched(zipOf({ "urls.py": "#".repeat(1e6) }), (entry) => entry.writeUInt32LE(9, 24))],
  ["`../x.py` is not a path inside", zipOf({ ...saved(), "../x.py": "" })],
  ["`a/../../x.py` is not a path inside", zipOf({ ...saved(), "a\\..\\..\\x.py": "" })],
  ["`/x.py` is not a path inside", zipOf({ ...saved(), "/x.py": "" })],
  ["`C:/x.py` is not a path inside", zipOf({ ...saved(), "C:\\x.py": "" })],
  ["is a link to another file", zipOf(saved(), { os: 3, attrs: 0o120777 << 16 })],
  ["protected by a password", patched(zipOf(saved()), (entry) => entry.writeUInt16LE(1, 8))],
  ["other than Deflate", patched(zipOf(saved()), (entry) => entry.writeUInt16LE(14, 10))],
  ["name that is not UTF-8", patched(zipOf({ "x.html": "", ...saved() }), (entry) => entry.writeUInt8(0x82, 46))],
  ["views.py:2: the text is not UTF-8", zipOf({ ...saved(), "views.py": Buffer.from("\n# café", "latin1") })],
  ["cannot both exist", zipOf({ ...saved(), templates: "" })],
  ["502 files, and the limit is 500", zipOf({ ...saved(), ...many })],
  ["largest file is `big.bin`", zipOf({ ...saved(), "big.bin": Buffer.alloc(LIMITS.projectBytes) })],
  ["`shop.zip` is 64.1 MB", Buffer.alloc(LIMITS.importBytes + 1)],
  ["holds no project", zipOf({ "notes.txt": "" })],
  ["no `app/urls.py`", zipOf({ "manage.py": "", "mysite/urls.py": "", "polls/urls.py": "" })],
])("a zip is refused: %s", async (reason, zip) => {
  await expect(read(zip)).rejects.toThrow(reason);
});

test("whichever byte of a zip is wrong, it is refused in words or gives the same texts", async () => {
  const zip = zipOf(saved());
  for (const at of zip.keys()) {
    const outcome = await read(zip.with(at, zip[at] ^ 0x41)).catch((error) => error);
    if (outcome instanceof Error) expect(outcome.name).toBe("Refusal");
    else expect(outcome.drafts[0].starters.python.map(({ text }) => text)).toEqual(Object.values(TEXTS));
  }
});

test("inflating stops at the limit, before it meets what comes later", () => {
  const cutShort = deflateSync(new Uint8Array(16 * 2 ** 20)).subarray(0, -10);
  expect([inflateWithin(cutShort, 1000), inflateWithin(cutShort, Infinity)]).toEqual(["too large", "damaged"]);
});
