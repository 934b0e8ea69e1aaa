import { type HttpRequest, HttpResponse } from "mini/http";
import { reverse } from "mini/urls";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain" });
}

export function swatch(request: HttpRequest, { colour }: { colour: number[] }) {
  const [red, green, blue] = colour;
  return plain(`Mix ${red} red, ${green} green and ${blue} blue.`);
}

export function opposite(request: HttpRequest, { colour }: { colour: number[] }) {
  const inverted = colour.map((channel) => 255 - channel);
  return plain("Its opposite is at " + reverse("swatch", { args: [inverted] }));
}

export function tint(request: HttpRequest, { strength }: { strength: number }) {
  return plain(`${strength} parts colour to ${100 - strength} parts white.`);
}

export function tin(request: HttpRequest, { millilitres }: { millilitres: number }) {
  const double = reverse("tin", { args: [millilitres * 2] });
  return plain(`${millilitres} ml. Twice as much: ${double}`);
}
