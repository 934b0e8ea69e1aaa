import fc from "fast-check";
import { isValidPath, path, rePath, reverse } from "@/runtime/mini/urls";
import type { Target } from "../fuzz";
import { isPythonError } from "./python-errors";

const PARTS = [
  ...["books/", "<int:pk>/", "<slug:slug>", "<path:rest>", "<uuid:id>/", "<name>.", "(?P<year>[0-9]{4})/", "(\\d+)"],
  ...["(?:page-(?P<page>\\d+)/)?", "[^/\\W]+", "(?!admin)", "(?<=/)", "a{2,3}?", "(a|b)*", "\\.", "\\b", "(?P=year)"],
];
const view = () => null;

function readerFor(entry: typeof path | typeof rePath): ((text: string) => unknown)[] {
  const urlconf = (text: string) => [entry(text, view, { name: "it" })];
  return [
    // A pattern may backtrack for ever on a long path, as in Django. That is the time limit's job, so these are short.
    (text) => ["/", "/books/7/"].map((address) => isValidPath(address, urlconf(text))),
    (text) => reverse("it", { urlconf: urlconf(text), args: text.length % 2 ? [7] : [] }),
  ];
}

export const urlPatterns: Target = {
  grammar: {
    tokens: [
      ...PARTS,
      ..."< > : / ( ) (? (?: (?P< (?P= (?# (?i) (?x) (?<! [ [^ ] - { } {2} {,} , * + ? | ^ $ . % %( \\".split(" "),
      ..."\\1 \\8 \\777 \\x \\u12 \\UFFFFFFFF \\N \\Z \\w".split(" "),
    ],
    valid: fc.shuffledSubarray(PARTS, { maxLength: 4 }).map((parts) => parts.join("")),
    nests: [
      ["", "(", "a", ")", ""],
      ["", "(?:", "a", "){2}", ""],
      ["", "(x)?", "", "", "$"],
      ["", "<", "a", ">", ""],
      ["a{", "9", "}", "", ""],
      ["[", "\\W", "]", "", ""],
    ],
  },
  readers: [...readerFor(path), ...readerFor(rePath)],
  isNamed: isPythonError,
};
