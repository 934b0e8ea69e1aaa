import { type HttpRequest, HttpResponse } from "mini/http";
import { redirect } from "mini/shortcuts";
import { reverse } from "mini/urls";

function plain(...lines: string[]) {
  return new HttpResponse(lines.join("\n"), { contentType: "text/plain; charset=utf-8" });
}

export function talk(request: HttpRequest) {
  return plain(
    `method     ${request.method}`,
    `scheme     ${request.scheme} (${request.isSecure() ? "secure" : "not secure"})`,
    `host       ${request.getHost()}`,
    `port       ${request.getPort()}`,
    `path       ${request.path}`,
    `path info  ${request.pathInfo}`,
    `full path  ${request.getFullPath()}`,
    `route      ${request.resolverMatch?.route}, named ${request.resolverMatch?.urlName}`,
  );
}

export function share(request: HttpRequest, { title }: { title: string }) {
  return plain(
    "this page  " + request.buildAbsoluteUri(),
    "the talk   " + request.buildAbsoluteUri(reverse("talk", { args: [title] })),
    "relative   " + request.buildAbsoluteUri("qr/"),
  );
}

export function door(request: HttpRequest, { code }: { code: string }) {
  return plain(`Come in, ${code}`);
}

export function ticket(request: HttpRequest, { code }: { code: string }) {
  if (!request.isSecure()) {
    return redirect(`https://${request.getHost()}${request.path}`);
  }
  return plain(`Ticket ${code}`, request.buildAbsoluteUri(reverse("door", { args: [code] })));
}
