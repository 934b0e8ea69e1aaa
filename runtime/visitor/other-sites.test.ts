import { expect, test } from "vitest";
import { decodeUtf8 } from "../protocol/bytes";
import { withOtherSites } from "./other-sites";

const project = {
  files: [
    { path: "views.ts", text: "the project's own" },
    { path: "sites/evil.test/index.html", text: "<h1>Prize</h1>" },
    { path: "sites/evil.test/茶 time/index.html", text: "tea" },
    { path: "sites/evil.test/dot.png", base64: "AAE=" },
  ],
};
const transport = withOtherSites(async () => ({ response: "from the engine" }), project);
const get = async (url, method = "GET") => (await transport({ method, url: new URL(url).href })).response;

test("a host with a folder is served from it, and every other host by the engine", async () => {
  expect(decodeUtf8((await get("https://evil.test/?a=1")).body)).toBe("<h1>Prize</h1>");
  expect(await get("http://evil.test/dot.png")).toMatchObject({
    body: Uint8Array.of(0, 1),
    headers: [
      ["Content-Type", "image/png"],
      ["Content-Length", "2"],
    ],
  });
  expect((await get("http://evil.test/", "HEAD")).body).toHaveLength(0);
  expect(await get("http://www.evil.test/")).toBe("from the engine");
});

test("a folder gets its slash, and nothing outside the site's folder is served", async () => {
  expect((await get("http://evil.test/茶 time")).headers).toContainEqual(["Location", "/%E8%8C%B6%20time/"]);
  expect((await get("http://evil.test/..%2F..%2Fviews.ts")).status).toBe(404);
  expect((await get("http://evil.test/%zz")).status).toBe(404);
});
