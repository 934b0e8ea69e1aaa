// What only TypeScript can get wrong. tests/parity compares all the rest with Django.

import { expect, test } from "vitest";
import { HttpResponse, JsonResponse, StreamingHttpResponse } from "./index";

test("an option given by position is refused with the way to write it", () => {
  expect(() => new HttpResponse("no", 403)).toThrow("takes its options in an object, as in { status: … }, not 403");
});

test("the removed mimetype option comes with its replacement", () => {
  expect(() => new HttpResponse("", { mimetype: "text/plain" })).toThrow(
    expect.objectContaining({ name: "TypeError", advice: expect.stringContaining("contentType") }),
  );
});

test("a forgotten await is not sent as the body", () => {
  expect(() => new HttpResponse(Promise.resolve("x"))).toThrow("Did you forget await?");
});

test("a subclass sets its status with a static field, and the option still wins", () => {
  class Teapot extends HttpResponse {
    static statusCode = 418;
  }
  expect([new Teapot().statusCode, new Teapot("", { status: 200 }).statusCode]).toEqual([418, 200]);
});

test("JSON writes undefined as null, and a Map with its keys in order", () => {
  expect(
    new JsonResponse(
      new Map([
        ["b", undefined],
        [1, 2n],
      ]),
    ).text,
  ).toBe('{"b": null, "1": 2}');
});

test("a middleware can wrap the pieces of an async stream", async () => {
  async function* letters() {
    yield "a";
    yield "é";
  }
  async function* lengths(pieces) {
    for await (const piece of pieces) yield piece.length;
  }
  const response = new StreamingHttpResponse(letters());
  response.streamingContent = lengths(response.streamingContent);
  let text = "";
  for await (const piece of response.streamingContent) text += new TextDecoder().decode(piece);
  expect(text).toBe("12");
});

test("closing a stream runs its generator's finally", () => {
  let ended = false;
  function* endless() {
    try {
      while (true) yield "x";
    } finally {
      ended = true;
    }
  }
  const response = new StreamingHttpResponse(endless());
  const [first] = response.streamingContent;
  expect([first.length, ended]).toEqual([1, false]);
  response.close();
  expect(ended).toBe(true);
});
