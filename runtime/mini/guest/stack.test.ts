import { expect, test } from "vitest";
import { parseStack } from "./stack";

const EXPECTED = [
  { function: "pour", origin: "project", script: "1", line: 4, column: 9 },
  { function: "<anonymous>", origin: "mini", script: "http/response-base.js", line: 1, column: 20 },
  { function: "page", origin: "project", script: "0", line: 7, column: 3 },
];

test("reads V8's stacks, and skips frames of other scripts", () => {
  const stack = `Error: see roundtrip-project/9
    at Object.pour (roundtrip-project/1:4:9)
    at Array.map (<anonymous>)
    at roundtrip-mini/http/response-base.js:1:20
    at async page (roundtrip-project/0:7:3)`;
  expect(parseStack(stack)).toEqual(EXPECTED);
});

test("reads Firefox's stacks", () => {
  const stack = `pour@roundtrip-project/1:4:9
send/<@roundtrip-mini/http/response-base.js:1:20
call@data:text/javascript line 1 > eval:1:1
async*page@roundtrip-project/0:7:3
`;
  expect(parseStack(stack)).toEqual(EXPECTED);
});
