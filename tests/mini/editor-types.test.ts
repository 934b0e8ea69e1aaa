import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { STANDARD_LIBRARY } from "@/runtime/protocol/standard-library";
import { nodePlatform } from "@/runtime/sandbox/node";

const SAMPLE = `
import { models } from "mini/db";
import * as forms from "mini/forms";
import { wraps } from "mini/functools";
import { type HttpRequest, HttpResponse } from "mini/http";
import { getObjectOr404 } from "mini/shortcuts";
import { path, rePath, type ViewFunction } from "mini/urls";
import { requireGET } from "mini/views/decorators/http";

class Shelf extends models.Model.with({ name: new models.CharField({ maxLength: 9 }) }) {}
class Book extends models.Model.with({
  pages: new models.IntegerField({ null: true }),
  shelf: new models.ForeignKey(Shelf, { onDelete: models.CASCADE }),
}) {}
const book = getObjectOr404(Book, { pk: 1 });
book.shelf.name satisfies string;
book.shelfId satisfies number;
// @ts-expect-error it may be null
book.pages satisfies number;
// @ts-expect-error there is no such field
Book.objects.get({ pk: 1 }).title;

class Order extends forms.Form.with({ cups: new forms.IntegerField() }) {}
new Order().cleanedData.cups satisfies number;
// @ts-expect-error there is no such field
new Order().cleanedData.mugs;

const board = (_request: HttpRequest, _captures: { page: string; direction: string }) => new HttpResponse();
path("<page>/", board, { kwargs: { direction: "in" } });
rePath("^(?P<page>.)/$", board, { kwargs: { direction: "in" } });
path("<int:pk>/", (_request, { pk, size }) => new HttpResponse(pk.toFixed(size)), { kwargs: { size: 1 } });
// @ts-expect-error the direction is not text
path("<page>/", board, { kwargs: { direction: 1 } });
// @ts-expect-error the page is not text
path("<int:page>/", board, { kwargs: { direction: "in" } });

function passing<C>(view: ViewFunction<C>): ViewFunction<C> {
  return wraps(view)((request, captures) => view(request, captures));
}
const home = (_request: HttpRequest) => new HttpResponse();
const [guarded, passed] = [requireGET(home), passing(home)];
path("a/", (request) => guarded(request));
path("b/", (request) => passed(request));
// @ts-expect-error this view needs its captures
path("c/", (request) => passing(board)(request));

[2, 1].toSorted().join().toWellFormed();
// @ts-expect-error Node 20 lacks it
Map.groupBy([1], String);
// @ts-expect-error Node 20 lacks it
Promise.withResolvers();
// @ts-expect-error Node 20 lacks it
new Set([1]).values().map(String);
`;

test("the editor knows the types of rows, cleaned data and captures, and offers only what runs everywhere", async () => {
  const root = mkdtempSync(join(tmpdir(), "roundtrip-mini-types-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2023",
    lib: STANDARD_LIBRARY,
    module: "esnext",
    moduleResolution: "bundler",
    skipLibCheck: true,
    types: [],
  };
  const files: Record<string, string> = {
    ...JSON.parse(decodeUtf8(await (await nodePlatform.assets()).read("mini/types.json"))),
    "sample.ts": SAMPLE,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  };
  for (const [url, text] of Object.entries(files)) {
    const path = join(root, url.replace("file:///", ""));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const tsc = spawnSync(resolve("node_modules/.bin/tsc"), ["--pretty", "false"], { cwd: root, encoding: "utf8" });
  expect([tsc.stdout, tsc.status]).toEqual(["", 0]);
});
