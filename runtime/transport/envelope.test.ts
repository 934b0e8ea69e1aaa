import fc from "fast-check";
import { expect, test } from "vitest";
import { concatBytes } from "../protocol/bytes";
import { packReply, packRequest, unpackReply, unpackRequest } from "./envelope";

const headers = fc.array(fc.tuple(fc.string(), fc.string({ unit: "binary" })));

test("any request survives the envelope", () => {
  const requests = fc.record(
    { method: fc.string(), url: fc.webUrl(), headers, body: fc.uint8Array() },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(requests, (request) => void expect(unpackRequest(packRequest(request))).toEqual(request)),
    { seed: 1 },
  );
});

test("a reply and its events survive, wherever the stream is split", async () => {
  const property = fc.asyncProperty(
    headers,
    fc.array(fc.uint8Array()),
    fc.integer({ min: 1, max: 50 }),
    async (pairs, chunks, size) => {
      const head = { status: 200, reason: "OK", headers: pairs };
      const events = [{ type: "head", head }, ...chunks.map((bytes) => ({ type: "chunk", bytes }))];
      const reply = {
        response: { ...head, body: concatBytes(chunks) },
        problem: null,
        chunks: null,
        trace: null,
        logs: [],
        ms: 1,
      };
      const transport = async (_request, onEvent) => {
        for (const event of events) onEvent(event);
        return reply;
      };
      const splitter = new TransformStream({
        transform(bytes, stream) {
          for (let at = 0; at < bytes.length; at += size) stream.enqueue(bytes.subarray(at, at + size));
        },
      });
      const seen = [];
      expect(await unpackReply(packReply(transport, {}).pipeThrough(splitter), (event) => seen.push(event))).toEqual(
        reply,
      );
      expect(seen).toEqual(events);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a stream that ends early is an error, never a short body", async () => {
  await expect(unpackReply(new Blob(['{"type":"chunk","base64":"YQ=="}\n']).stream())).rejects.toThrow("cut short");
});
