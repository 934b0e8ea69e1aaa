import { defineValue } from "./define";
import { bridgedFetch } from "./fetch";

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };

/** `XMLHttpRequest` on top of the bridged `fetch`. */
class BridgedRequest extends EventTarget {
  readyState = STATES.UNSENT;
  responseType: XMLHttpRequestResponseType = "";
  response: unknown = "";
  responseText = "";
  timeout = 0;
  withCredentials = false;
  readonly upload = new EventTarget();
  #method = "GET";
  #url: string | URL = "";
  #headers = new Headers();
  #received: Response | null = null;
  #sending: AbortController | null = null;

  get status(): number {
    return this.#received?.status ?? 0;
  }

  get statusText(): string {
    return this.#received?.statusText ?? "";
  }

  get responseURL(): string {
    return this.#received?.url ?? "";
  }

  open(method: string, url: string | URL, async = true): void {
    if (!async) throw new DOMException("The preview has no synchronous XMLHttpRequest.", "InvalidAccessError");
    this.#sending = null;
    this.#received = null;
    this.#method = method;
    this.#url = url;
    this.#headers = new Headers();
    this.#enter(STATES.OPENED);
  }

  setRequestHeader(name: string, value: string): void {
    this.#headers.append(name, value);
  }

  getResponseHeader(name: string): string | null {
    return this.#received?.headers.get(name) ?? null;
  }

  getAllResponseHeaders(): string {
    return [...(this.#received?.headers ?? [])].map(([name, value]) => `${name}: ${value}\r\n`).join("");
  }

  abort(): void {
    this.#giveUp("abort");
  }

  send(body: BodyInit | null = null): void {
    if (this.readyState !== STATES.OPENED || this.#sending) {
      throw new DOMException("The object's state must be OPENED.", "InvalidStateError");
    }
    const sending = new AbortController();
    this.#sending = sending;
    this.#fire("loadstart");
    const giveUp = (why: string) => () => this.#sending === sending && this.#giveUp(why);
    if (this.timeout > 0) setTimeout(giveUp("timeout"), this.timeout);
    this.#exchange(body, sending).catch(giveUp("error"));
  }

  async #exchange(body: BodyInit | null, sending: AbortController): Promise<void> {
    const response = await bridgedFetch(this.#url, {
      method: this.#method,
      headers: this.#headers,
      body: /^(GET|HEAD)$/i.test(this.#method) ? null : body,
      credentials: this.withCredentials ? "include" : "same-origin",
      signal: sending.signal,
    });
    const blob = await response.blob();
    const text = await blob.text();
    const value = await this.#read(blob, text);
    if (this.#sending !== sending) return;
    this.#sending = null;
    this.#received = response;
    this.#enter(STATES.HEADERS_RECEIVED);
    this.responseText = text;
    this.response = value;
    this.#enter(STATES.LOADING);
    this.#fire("progress", blob.size);
    this.#enter(STATES.DONE);
    this.#fire("load", blob.size);
    this.#fire("loadend", blob.size);
  }

  async #read(blob: Blob, text: string): Promise<unknown> {
    if (this.responseType === "blob") return blob;
    if (this.responseType === "arraybuffer") return blob.arrayBuffer();
    if (this.responseType === "document") return new DOMParser().parseFromString(text, "text/html");
    return this.responseType === "json" ? new Response(text).json().catch(() => null) : text;
  }

  #giveUp(why: string): void {
    if (!this.#sending) return;
    this.#sending.abort();
    this.#sending = null;
    this.#enter(STATES.DONE);
    this.#fire(why);
    this.#fire("loadend");
  }

  #enter(state: number): void {
    this.readyState = state;
    this.#fire("readystatechange");
  }

  #fire(type: string, loaded = 0): void {
    const handler = Reflect.get(this, `on${type}`);
    if (typeof handler === "function") this.addEventListener(type, handler as EventListener, { once: true });
    this.dispatchEvent(new ProgressEvent(type, { loaded, total: loaded, lengthComputable: loaded > 0 }));
  }
}

export function installXhr(): void {
  Object.assign(BridgedRequest, STATES);
  Object.assign(BridgedRequest.prototype, STATES);
  defineValue(window, "XMLHttpRequest", BridgedRequest);
}
