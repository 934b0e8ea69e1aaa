import { brotliCompressSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../fixtures/command";
import { serve } from "./serve";

async function start(basePath = "", port = 0) {
  const folder = folderWith({
    "index.html": "home",
    "404.html": "lost",
    "learn/a/index.html": "lesson",
    "assets/a.1234.js": "script",
    "assets/a.1234.js.br": brotliCompressSync("script"),
    "build.json": JSON.stringify({ basePath }),
  });
  const lines = [];
  const server = await serve(folder, { port, host: "127.0.0.1" }, { out: (line) => lines.push(line), err: () => {} });
  onTestFinished(() => server.close().closeAllConnections());
  const url = /http:\S+/.exec(lines[0])[0];
  const get = async (path, init) => {
    const response = await fetch(new URL(path, url), init);
    return { status: response.status, text: await response.text(), ...Object.fromEntries(response.headers) };
  };
  return { url, get, port: server.address().port };
}

test("pages are served, and anything else gets the site's 404 page", async () => {
  const { get } = await start();
  expect(await get("/learn/a/?lang=python")).toMatchObject({
    status: 200,
    text: "lesson",
    "cache-control": "no-cache",
  });
  for (const path of ["/none/", "/%00", "/%zz"]) expect(await get(path)).toMatchObject({ status: 404, text: "lost" });
  expect(await get("/", { headers: { Range: "bytes=3-1" } })).toMatchObject({ status: 200, text: "home" });
});

test("hashed files go out precompressed and are cached for good", async () => {
  expect(await (await start()).get("/assets/a.1234.js", { headers: { "Accept-Encoding": "br" } })).toMatchObject({
    text: "script",
    "content-encoding": "br",
    "content-type": "text/javascript",
    "cache-control": expect.stringContaining("immutable"),
  });
});

test("a site built for a sub-path is served only there", async () => {
  const { url, get } = await start("/course");
  expect(url).toMatch(/\/course\/$/);
  const texts = await Promise.all(
    ["/", "/course", "/course/learn/a/", "/learn/a/"].map(async (path) => (await get(path)).text),
  );
  expect(texts).toEqual(["home", "home", "lesson", "lost"]);
});

test("a taken port and a missing build each say what to do", async () => {
  const { port } = await start();
  await expect(start("", port)).rejects.toThrow(`Port ${port} is already in use`);
  await expect(serve(folderWith(), { host: "127.0.0.1" }, console)).rejects.toThrow("npm run build");
});
