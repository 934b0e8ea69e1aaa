import { expect, test } from "vitest";
import { REMOVED_APIS } from "../../protocol/removed-apis";
import { WSGIRequest } from "./wsgi-request";

function posted(type, text) {
  const body = new TextEncoder().encode(text);
  const headers = [
    ["Content-Type", type],
    ["Content-Length", String(body.length)],
  ];
  return new WSGIRequest({
    method: "POST",
    url: "http://example.test/",
    headers,
    body,
    clock: { now: 0, frozen: true },
  });
}

test("peeking at a multipart form leaves the body to the view", () => {
  const text = '--X\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--X--';
  const request = posted("multipart/form-data; boundary=X", text);
  expect(request.peekPost().POST.get("a")).toBe("1");
  expect(request.body).toHaveLength(text.length);
});

test("peeking at a malformed form leaves its error to the view", () => {
  const request = posted("multipart/form-data", "x");
  expect(request.peekPost().POST.size).toBe(0);
  expect(() => request.POST).toThrow("Invalid boundary in multipart: None");
});

test("a removed attribute names its replacement, unless a middleware has set it", () => {
  const request = posted("text/plain", "");
  expect(() => request.isAjax()).toThrow(
    expect.objectContaining({ name: "AttributeError", advice: REMOVED_APIS.isAjax.advice.typescript }),
  );
  request.isAjax = () => true;
  expect(request.isAjax()).toBe(true);
});
