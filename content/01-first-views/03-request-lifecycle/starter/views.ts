import type { HttpRequest } from "mini/http";
import { render } from "mini/shortcuts";
import { Exhibit } from "./models";

export function exhibits(request: HttpRequest) {
  const rows = [...Exhibit.objects.all()];
  return render(request, "exhibits.html", { exhibits: rows });
}
