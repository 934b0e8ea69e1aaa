import { type HttpRequest, HttpResponse } from "mini/http";
import { render } from "mini/shortcuts";
import { formatHtml } from "mini/utils/html";
import { markSafe } from "mini/utils/safestring";

const TOP = `<!doctype html>
<title>Lost property</title>
<style>body { font-family: system-ui, sans-serif; margin: 1rem; }</style>
<h1>Lost property</h1>
`;

export function oldSearch(request: HttpRequest) {
  const q = request.GET.get("q", "");
  // Unsafe: never build HTML like this.
  const result = "<p>Nothing handed in matches " + q + "</p>";
  return new HttpResponse(TOP + result);
}

export function search(request: HttpRequest) {
  return render(request, "search.html", { q: request.GET.get("q", "") });
}

export function shelf(request: HttpRequest) {
  return render(request, "shelf.html", {
    rule: markSafe("We keep things for <em>three months</em>."),
    where: formatHtml("Try shelf 4 for <b>{}</b>.", request.GET.get("q", "")),
  });
}

export function oldMap(request: HttpRequest) {
  const searchJson = JSON.stringify({ q: request.GET.get("q", "") });
  return render(request, "old_map.html", { search_json: searchJson });
}

export function newMap(request: HttpRequest) {
  return render(request, "map.html", { search: { q: request.GET.get("q", "") } });
}

export function claim(request: HttpRequest) {
  const item = request.GET.get("item", "");
  const owner = request.GET.get("owner", "");
  return render(request, "claim.html", {
    summary: markSafe(`Claim for <strong>${item}</strong>`),
    owner,
    claim: JSON.stringify({ item, owner }),
  });
}
