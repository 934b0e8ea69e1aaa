import { expect, test } from "vitest";
import { allSections } from "@/scripts/assets/search";
import { createSearch } from "./search-index";

const search = createSearch(await allSections());
const pagesFor = (query) => search(query, "python").map(({ href }) => href.split("#")[0]);

test("a name finds the same pages in either spelling", () => {
  expect(pagesFor("set_cookie")).toContain("/learn/first-cookie/");
  expect(pagesFor("set_cookie")).toContain("/reference/cookies/");
  expect(pagesFor("setCookie")).toEqual(pagesFor("set_cookie"));
});

test("a half-typed or misspelt name is found", () => {
  expect(pagesFor("StreamingHttpResp")).toContain("/learn/streaming/");
  expect(pagesFor("NoRevrseMatch")).toContain("/learn/reversing-urls/");
});

test("a snippet marks the match, spelt for the reader's language", () => {
  const marked = (language) => search("max_age", language).flatMap(({ snippet }) => snippet.filter((_, i) => i % 2));
  expect(marked("python")).toContain("max_age");
  expect(marked("typescript")).toContain("maxAge");
});

test("a hint is not given away", () => {
  const texts = search("extend a cookie send again", "python").map(({ snippet }) => snippet.join(""));
  expect(texts.join()).not.toContain("There is no way to extend a cookie");
});

test.each(["", "  ", "(*", "zzzzqqqq", "__"])("%j finds nothing", (query) => {
  expect(search(query, "python")).toEqual([]);
});
