import { expect, test } from "vitest";
import { decodeText } from "./decode-text";
import { projectFile, unwrapped } from "./project-files";

const TEXT = "name = 'café 茶 🍵'\nprice = 3\n";
const littleEndian = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["UTF-16 LE", littleEndian(`\uFEFF${TEXT}`)],
  ["UTF-16 BE", littleEndian(`\uFEFF${TEXT}`).swap16()],
  ["UTF-16 LE without a mark", littleEndian(TEXT)],
  ["UTF-16 BE without a mark", littleEndian(TEXT).swap16()],
])("a file saved as %s gives the same text", (_form, bytes) => {
  expect(decodeText(bytes, "views.py")).toBe(TEXT);
});

test("a legacy code page is not guessed: the message names file, line and cure", () => {
  expect(() => decodeText(Buffer.from("a = 1\nb = 'café'\n", "latin1"), "views.py")).toThrow(
    /^views\.py:2: .*not UTF-8.*Save it as UTF-8/,
  );
});

test.each([
  ["latin-1", "caf\xe9", "café"],
  ["gbk", "\xb2\xe8", "茶"],
])("Python source that declares %s is read so, and then declares UTF-8", (name, bytes, text) => {
  const source = (coding, value) => `#!/usr/bin/env python\r\n# -*- coding: ${coding} -*-\r\nname = '${value}'`;
  expect(decodeText(Buffer.from(source(name, bytes), "latin1"), "views.py")).toBe(
    source("utf-8", text).replaceAll("\r", ""),
  );
});

test("a file that is not source keeps its bytes, and its name is composed", () => {
  expect(projectFile("static/cafe\u0301.png", Uint8Array.of(0x89, 0x0d, 0x0a))).toEqual({
    path: "static/café.png",
    base64: "iQ0K",
  });
});

test("only folders that wrap the whole project are removed", () => {
  const paths = (...given) => unwrapped(given.map((path) => ({ path }))).map(({ path }) => path);
  expect(paths("a/b/urls.py", "a/b/shop/urls.py")).toEqual(["urls.py", "shop/urls.py"]);
  expect(paths("a/manage.py", "a/config/urls.py", "a/app/urls.py", "a/app/x.py")).toEqual(["urls.py", "x.py"]);
  expect(paths("README.md", "shop/urls.ts", "shop/views.ts")).toEqual(["urls.ts", "views.ts"]);
  expect(paths("shop/urls.py", "views.py")).toEqual(["shop/urls.py", "views.py"]);
});
