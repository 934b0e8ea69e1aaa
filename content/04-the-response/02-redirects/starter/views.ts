import { type HttpRequest, HttpResponse, HttpResponseRedirect } from "mini/http";
import { redirect } from "mini/shortcuts";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain" });
}

export function play(request: HttpRequest, { title }: { title: string }) {
  return plain(`Now playing: ${title}`);
}

export function tonight(request: HttpRequest) {
  return redirect("play", { title: "the-tempest" });
}

export function programme(request: HttpRequest) {
  return new HttpResponseRedirect("/tonight/");
}

export function book(request: HttpRequest, { title }: { title: string }) {
  if (request.method !== "POST") {
    return plain(`This was a ${request.method}, so nothing was booked.`);
  }
  return plain(`Booked ${new TextDecoder().decode(request.body)} for ${title}.`);
}

export function boxOffice(request: HttpRequest) {
  return redirect("book", { title: "the-tempest" });
}

export function kiosk(request: HttpRequest) {
  return redirect("book", { title: "the-tempest", preserveRequest: true });
}
