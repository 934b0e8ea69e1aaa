import { type HttpRequest, HttpResponse } from "mini/http";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8" });
}

export function episode(request: HttpRequest, { show, number }: { show: string; number: number }) {
  return plain(`${show}, episode ${number}. Next: ${number + 1}`);
}

export function showPage(request: HttpRequest, { show }: { show: string }) {
  return plain(`All about the show called ${show}`);
}

export function newShows(request: HttpRequest) {
  return plain("New this week: Night Owls");
}

export function presenter(request: HttpRequest, { name }: { name: string }) {
  return plain(`Presenter: ${name}`);
}

export function recording(request: HttpRequest, { key }: { key: string }) {
  return plain(`Recording ${key}`);
}

export function archive(request: HttpRequest, { rest }: { rest: string }) {
  return plain(`From the archive: ${rest}`);
}

export function byYear(request: HttpRequest, { year }: { year: number }) {
  return plain(`Playlists of ${year}, ${2030 - year} years before 2030`);
}

export function byMood(request: HttpRequest, { mood }: { mood: string }) {
  return plain(`Playlists that feel ${mood}`);
}

export function shuffle(request: HttpRequest) {
  return plain("A playlist at random");
}

export function playlistFile(request: HttpRequest, { location }: { location: string }) {
  return plain(`The file at ${location}`);
}
