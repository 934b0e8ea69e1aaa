import { FileResponse, type HttpRequest, HttpResponse } from "mini/http";
import { BytesIO } from "mini/io";

const CREWS = [["Mallard", "7:42"], ["Oar, Else", "7:55"], ['The "B" Team', "8:10"]];

function csvRow(cells: (string | number)[]) {
  const quoted = (cell: string) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return cells.map(String).map(quoted).join(",") + "\r\n";
}

export function results(request: HttpRequest) {
  const response = new HttpResponse("", { contentType: "text/csv; charset=utf-8" });
  response.headers.set("Content-Disposition", 'attachment; filename="results.csv"');
  response.write(csvRow(["crew", "time"]));
  response.writelines(CREWS.map(csvRow));
  return response;
}

export function rules(request: HttpRequest) {
  const file = new BytesIO(new TextEncoder().encode("Keep to the right bank."));
  return new FileResponse(file, { asAttachment: true, filename: "règlement.txt" });
}

export function bowNumber(request: HttpRequest, { number }: { number: number }) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="120" height="80">
  <rect width="120" height="80" rx="10" fill="gold"/>
  <text x="60" y="58" font-size="52" text-anchor="middle">${number}</text>
</svg>`;
  return new HttpResponse(svg, { contentType: "image/svg+xml" });
}

export function entryForm(request: HttpRequest) {
  const crew = request.GET.get("crew", "");
  const rowers = request.GET.getlist("rower");
  const response = new HttpResponse(rowers.join("\n"), { contentType: "text/csv" });
  response.headers.set("Content-Disposition", `attachment; filename="${crew}.csv"`);
  return response;
}
