import { encodeUtf8 } from "@/runtime/protocol/bytes";
import type { Field, Part } from "@/runtime/visitor/types";
import { tell } from "./channel";
import { replaceDefaultAction } from "./default-action";
import { defineValue } from "./define";
import { currentUrl, navigate, resolve } from "./location";

function withCrlf(text: string): string {
  return text.replace(/\r\n?|\n/g, "\r\n");
}

/** Not `form.action` or `form.getAttribute`: a field of that name would hide them. */
function setting(name: string, form: HTMLFormElement, submitter: HTMLElement | null): string {
  return submitter?.getAttribute(`form${name}`) ?? Element.prototype.getAttribute.call(form, name) ?? "";
}

async function toPart([name, value]: [string, FormDataEntryValue]): Promise<Part> {
  if (typeof value === "string") return [withCrlf(name), withCrlf(value)];
  const bytes = new Uint8Array(await value.arrayBuffer());
  return [withCrlf(name), { filename: value.name, type: value.type || "application/octet-stream", bytes }];
}

async function submit(form: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
  const action = resolve(setting("action", form, submitter) || currentUrl());
  const encoding = setting("enctype", form, submitter).toLowerCase();
  const entries = [...new FormData(form, submitter)];
  const fields = entries.map(
    ([name, value]): Field => [withCrlf(name), withCrlf(typeof value === "string" ? value : value.name)],
  );
  const url = action.href;

  if (!action.protocol.startsWith("http")) {
    navigate(action);
  } else if (setting("method", form, submitter).toLowerCase() !== "post") {
    action.search = `?${new URLSearchParams(fields)}`;
    tell({ type: "navigate", url: action.href });
  } else if (encoding === "multipart/form-data") {
    tell({ type: "navigate", url, body: { kind: "multipart", parts: await Promise.all(entries.map(toPart)) } });
  } else if (encoding === "text/plain") {
    const bytes = encodeUtf8(fields.map(([name, value]) => `${name}=${value}\r\n`).join(""));
    tell({ type: "navigate", url, body: { kind: "raw", bytes, type: "text/plain" } });
  } else {
    tell({ type: "navigate", url, body: { kind: "form", fields } });
  }
}

export function installForms(): void {
  replaceDefaultAction("submit", (event) => {
    const form = event.target;
    if (!(form instanceof HTMLFormElement)) return;
    if (setting("method", form, event.submitter).toLowerCase() === "dialog") return;
    event.preventDefault();
    void submit(form, event.submitter);
  });
  defineValue(HTMLFormElement.prototype, "submit", function (this: HTMLFormElement) {
    void submit(this, null);
  });
}
