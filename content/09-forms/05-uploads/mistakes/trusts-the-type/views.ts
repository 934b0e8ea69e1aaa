import * as messages from "mini/contrib/messages";
import type { UploadedFile } from "mini/core/files/uploadedfile";
import { type HttpRequest, HttpResponse } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { EntryForm } from "./forms";

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

function plain(lines: string[], status = 200) {
  return new HttpResponse(lines.join("\n"), { contentType: "text/plain; charset=utf-8", status });
}

export function home(request: HttpRequest) {
  return render(request, "home.html");
}

export function describe(request: HttpRequest) {
  const lines = [`From ${request.POST.get("entrant", "")}`];
  for (const photo of request.FILES.getlist("photos")) {
    let checksum = 0;
    for (const chunk of photo.chunks()) {
      checksum += chunk.reduce((sum, byte) => sum + byte, 0);
    }
    lines.push(`${photo.name}: ${photo.contentType}, ${photo.size} bytes, checksum ${checksum}`);
  }
  return plain(lines);
}

export function enter(request: HttpRequest) {
  const form = request.method === "POST" ? new EntryForm(request.POST, request.FILES) : new EntryForm();
  if (form.isValid()) {
    const { title, photo } = form.cleanedData;
    messages.success(request, `Entered: ${title} (${photo.name})`);
    return redirect("home");
  }
  return render(request, "enter.html", { form });
}

function verdict(photo: UploadedFile) {
  if (photo.size > 60_000) return "too big";
  if (photo.contentType !== "image/png") return "not a PNG";
  return "accepted";
}

export function series(request: HttpRequest) {
  const photos = request.FILES.getlist("photos");
  if (photos.length === 0) return plain(["Choose at least one file."], 400);
  return plain(photos.map((photo) => `${photo.name}: ${verdict(photo)}`));
}
