import type { Frame, SourceLocation } from "../../../protocol/problem";
import type { Shown } from "../../../protocol/trace";
import { type HttpRequest, HttpResponse } from "../../http";
import { bridge } from "../../lifecycle/bridge";
import { readProjectText } from "../../lifecycle/project-files";
import { catching } from "../../python/errors";
import { str } from "../../python/values";
import { exceptionMessage, exceptionName, exceptionSource, lookAt } from "../../trace/request-steps";
import { html, page, table } from "./page";

type Place = SourceLocation & { function?: string };
type Report = {
  title: string;
  message: string;
  advice?: string;
  user: string | null;
  own: Place[];
  framework: Frame[];
};

const LINES_AROUND = 3;
const SHOWN_FRAMES = 12;
/** Django hides the same entries of `META`. */
const SECRET_NAME = /API|AUTH|TOKEN|KEY|SECRET|PASS|SIGNATURE|HTTP_COOKIE/i;

function reportOn(request: HttpRequest, error: unknown): Report {
  const frames = bridge.framesOf(error);
  const own: Place[] = frames.filter(({ learner }) => learner).slice(0, SHOWN_FRAMES);
  const blamed = exceptionSource(error);
  if (blamed && !own.some(({ file, line }) => file === blamed.file && line === blamed.line)) own.unshift(blamed);
  return {
    title: `${exceptionName(error)} at ${request.pathInfo}`,
    message: exceptionMessage(error) || "No exception message supplied",
    advice: (Object(error) as { advice?: string }).advice,
    // As in Django, this reads the session, so the response varies on `Cookie`.
    user:
      "user" in request ? catching([Error], () => str(request.user), "[unable to retrieve the current user]") : null,
    own,
    framework: frames.filter(({ learner }) => !learner).slice(0, SHOWN_FRAMES),
  };
}

const linesOf = (file: string): string[] =>
  readProjectText(file)
    ?.trimEnd()
    .split(/\r\n?|\n/) ?? [];
const heading = (place: Place): string =>
  `${place.file}, line ${place.line}${place.function ? `, in ${place.function}` : ""}`;

function excerpt(place: Place) {
  const first = Math.max(1, place.line - LINES_AROUND);
  const lines = linesOf(place.file)
    .slice(first - 1, place.line + LINES_AROUND)
    .map((code, index) => {
      const text = `${String(first + index).padStart(3)}  ${code}`;
      return first + index === place.line ? html`<mark>${text}</mark>` : html`<span>${text}</span>`;
    });
  return html`\n<h3>${heading(place)}</h3>\n<pre tabindex="0">${lines}</pre>`;
}

function requestTables(request: HttpRequest) {
  const seen = lookAt(request);
  const hidden = (rows: Shown[]): Shown[] =>
    rows.map(([name, value]) => [name, SECRET_NAME.test(name) ? "********************" : value]);
  const shown = Object.entries({ ...seen, COOKIES: hidden(seen.COOKIES), META: hidden(seen.META) });
  return shown.map(
    ([name, rows]) => rows.length > 0 && html`\n<details><summary>${name}</summary>${table(rows)}</details>`,
  );
}

function asHtml(request: HttpRequest, { title, message, advice, user, own, framework }: Report): string {
  const adviceParts = advice?.split("`").map((text, index) => (index % 2 ? html`<code>${text}</code>` : text));
  const frames = table(framework.map((frame) => [frame.function, frame.file.replace(/\.js$/, "")]));
  const body = html`<header>
<h1>${title}</h1>
<p>${message}</p>
${advice && html`<p>${adviceParts}</p>`}
</header>
<section>
<h2>${own.length > 0 ? "In your code, innermost call first" : "None of your code was running"}</h2>${own.map(excerpt)}
<details><summary>Calls inside mini</summary>${frames}</details>
</section>
<section>
<h2>The request</h2>
<p><code>${request.method} ${request.getFullPath()}</code>${user && html` from <code>${user}</code>`}</p>${requestTables(request)}
</section>
<footer>This page is shown because <code>DEBUG</code> is on. It reveals your code, so a public site turns it off.</footer>`;
  return page(title, body);
}

function asText(request: HttpRequest, { title, message, advice, user, own }: Report): string {
  const calls = own.map((place) => `  ${heading(place)}\n    ${linesOf(place.file)[place.line - 1]?.trim() ?? ""}`);
  const paragraphs = [
    `${title}\n${message}`,
    advice,
    `Request Method: ${request.method}\nRequest Path: ${request.getFullPath()}${user ? `\nUser: ${user}` : ""}`,
    calls.length > 0 && `In your code, innermost call first:\n${calls.join("\n")}`,
    "This report is shown because DEBUG is on.",
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** The page that describes an exception while `DEBUG` is on. It is plain text for a client that does not accept HTML. */
export function technical500Response(request: HttpRequest, error: unknown, { status = 500 } = {}): HttpResponse {
  const report = reportOn(request, error);
  if (request.accepts("text/html")) return new HttpResponse(asHtml(request, report), { status });
  return new HttpResponse(asText(request, report), { status, contentType: "text/plain; charset=utf-8" });
}
