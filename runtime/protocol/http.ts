/**
 * A header as it travels. Headers are lists of pairs, so that order and repeats survive.
 * Each character of a value stands for one byte (Latin-1), as in WSGI.
 */
export type Header = [name: string, value: string];

/** The visitor's time, which the engine must show to all code that asks. */
export type ClockReading = {
  /** Milliseconds since the epoch. */
  now: number;
  /** False when time runs on from `now` while the request is handled. */
  frozen: boolean;
};

/** A request as it reaches the server. The engine adds no header: the visitor has written them all. */
export type WireRequest = {
  method: string;
  /** Absolute, percent-encoded as a browser sends it, without a fragment. */
  url: string;
  headers: Header[];
  body: Uint8Array;
  clock: ClockReading;
};

export type ResponseHead = {
  status: number;
  reason: string;
  /** As the application hands them to its server, with one `Set-Cookie` for each cookie. */
  headers: Header[];
};

export type WireResponse = ResponseHead & { body: Uint8Array };

export function headerValues(headers: Header[], name: string): string[] {
  const wanted = name.toLowerCase();
  return headers.filter(([key]) => key.toLowerCase() === wanted).map(([, value]) => value);
}

export function headerValue(headers: Header[], name: string): string | undefined {
  return headerValues(headers, name)[0];
}
