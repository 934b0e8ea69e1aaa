import { expect, test } from "vitest";
import { similarPages } from "./similar-pages";

const PAGES = ["first-view", "first-cookie", "dispatch"].map((slug) => ({ href: `/learn/${slug}/`, title: slug }));

test.each(["/learn/frist-cookie/", "/base/First_Cookie.html", "/cookie"])("%s suggests the lesson meant", (path) => {
  expect(similarPages(path, PAGES)[0].title).toBe("first-cookie");
});

test.each(["/", "/zzz/", "/%E8%8C%B6/"])("%s suggests nothing", (path) => {
  expect(similarPages(path, PAGES)).toEqual([]);
});
