import type { HttpRequest } from "mini/http";
import { render } from "mini/shortcuts";
import { parseDate } from "mini/utils/dateparse";

const HOUR = 60 * 60 * 1000;
const DAY = 24 * HOUR;

export function recording(request: HttpRequest, { template }: { template: string }) {
  const now = Date.now();
  return render(request, template, {
    title: "Locus Iste and Other Motets",
    notes: "Breathe before the last phrase and watch the conductor for the pause, which is longer than you think.",
    parts: ["Soprano", "Alto", "Tenor", "Bass"],
    soloist: null,
    week: 6,
    size: 4823449,
    recorded: new Date(now - 3 * DAY - 2 * HOUR),
    concert: new Date(now + 16 * DAY + 5 * HOUR),
    tickets: 0,
  });
}

export function notice(request: HttpRequest) {
  return render(request, "notice.html", {
    title: request.GET.get("title", "Untitled"),
    on: parseDate(request.GET.get("on", "")),
    singers: request.GET.getlist("singer"),
  });
}
