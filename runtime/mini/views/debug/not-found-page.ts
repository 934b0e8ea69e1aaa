import { settings } from "../../conf";
import { type HttpRequest, HttpResponse, HttpResponseNotFound } from "../../http";
import { nameOfRoute, type Tried } from "../../trace/request-steps";
import { Resolver404 } from "../../urls";
import { html, page } from "./page";

function patternList(tried: Tried) {
  const items = tried.map((route) => {
    const name = nameOfRoute(route);
    const text = route.map(({ pattern }) => String(pattern)).join(" ");
    return html`\n  <li><code>${text}</code>${!text && html`<small>(the empty path)</small>`}${name && html` <small>[name='${name}']</small>`}</li>`;
  });
  return html`<ol>${items}\n</ol>`;
}

function welcomePage(): HttpResponse {
  const title = "The install worked successfully! Congratulations!";
  const body = html`<section><h2>${title}</h2>
<p>The site runs, but <code>urlpatterns</code> is empty. Add a <code>path()</code> to it, and this page gives way to yours.</p></section>`;
  return new HttpResponse(page(title, body));
}

/** The 404 page that is shown while `DEBUG` is on. It lists the URL patterns that were tried. */
export function technical404Response(request: HttpRequest, exception: Error): HttpResponse {
  const unmatched = exception instanceof Resolver404 && exception.tried ? exception.tried : null;
  if (unmatched?.length === 0) return welcomePage();
  const tried = unmatched ?? request.resolverMatch?.tried ?? [];
  const path = request.pathInfo.slice(1);
  const subject = path ? html`The current path, <code>${path}</code>,` : "The empty path";
  const urlconf = typeof request.urlconf === "string" ? request.urlconf : settings.ROOT_URLCONF;

  const body = html`<header>
<h1>Page not found <small>(404)</small></h1>
${!unmatched && exception.message && html`<p>${exception.message}</p>`}
<p><code>${request.method} ${request.getFullPath()}</code></p>
</header>
${
  tried.length > 0 &&
  html`<section>
<p>These patterns of <code>${urlconf}</code> were tried, in this order:</p>
${patternList(tried)}
<p>${subject} ${unmatched ? "didn’t match any of these." : html`matched the last one, and then <code>${exception.name}</code> was thrown.`}</p>
</section>`
}
<footer>This page is shown because <code>DEBUG</code> is on. With it off, visitors get your <code>404.html</code> or a plain page.</footer>`;
  return new HttpResponseNotFound(page(`Page not found at ${request.pathInfo}`, body));
}
