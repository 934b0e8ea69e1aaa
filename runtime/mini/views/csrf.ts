import { settings } from "../conf";
import { type HttpRequest, HttpResponseForbidden } from "../http";
import { html, page } from "./debug/page";
import { renderErrorTemplate } from "./error-template";

function help(reason: string) {
  return html`<section>
<h2>Reason given for failure:</h2>
<pre><span>${reason}</span></pre>
<p>If the request came from another site, refusing it was right. If it came from your own page, check that:</p>
<ul>
  <li>the form holds <code>{% csrf_token %}</code>, or the script sends the token as <code>X-CSRFToken</code>;</li>
  <li>the template is rendered with the request, as <code>render(request, …)</code> does;</li>
  <li>the browser sends the <code>${settings.CSRF_COOKIE_NAME}</code> cookie back;</li>
  <li>the page was loaded after the last login, which changes the token.</li>
</ul>
</section>
<footer>The reason is shown because <code>DEBUG</code> is on.</footer>`;
}

/** The 403 view for a request that fails the CSRF check. It renders `403_csrf.html` if there is one. */
export function csrfFailure(request: HttpRequest, { reason = "" } = {}): HttpResponseForbidden {
  const body = html`<header>
<h1>Forbidden <small>(403)</small></h1>
<p>CSRF verification failed. Request aborted.</p>
</header>
${settings.DEBUG ? help(reason) : html`<footer>More information is available with DEBUG=True.</footer>`}`;
  return new HttpResponseForbidden(renderErrorTemplate("403_csrf.html", {}, request) ?? page("403 Forbidden", body));
}
