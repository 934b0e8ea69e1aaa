import { type HttpRequest, HttpResponse, StreamingHttpResponse } from "mini/http";
import { RuntimeError } from "mini/python/errors";

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

function takeReading(degrees: number) {
  console.log("Reading", degrees);
  return `${degrees} degrees\n`;
}

async function* readings() {
  for (const degrees of [200, 450, 700, 950]) {
    await sleep(400);
    yield takeReading(degrees);
  }
}

export async function allAtOnce(request: HttpRequest) {
  const response = new HttpResponse("", { contentType: "text/plain" });
  for await (const line of readings()) response.write(line);
  return response;
}

export function live(request: HttpRequest) {
  return new StreamingHttpResponse(readings(), { contentType: "text/plain" });
}

export function faulty(request: HttpRequest) {
  function* lines() {
    yield "200 degrees\n";
    throw new RuntimeError("The thermometer melted");
  }
  return new StreamingHttpResponse(lines(), { contentType: "text/plain" });
}

export function cooling(request: HttpRequest, { start, step }: { start: number; step: number }) {
  function* lines() {
    if (step === 0) {
      return new HttpResponse("It would never cool.", { contentType: "text/plain", status: 400 });
    }
    for (let degrees = start; degrees > 50; degrees -= step) yield takeReading(degrees);
    yield "Safe to open\n";
  }
  return new StreamingHttpResponse(lines(), { contentType: "text/plain" });
}
