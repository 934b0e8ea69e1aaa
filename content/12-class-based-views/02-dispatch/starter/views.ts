import { type HttpRequest, HttpResponse } from "mini/http";
import { View } from "mini/views";
import { TinyView } from "./tiny";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8" });
}

export class Vent extends View {
  label = "";

  setup(request: HttpRequest, captures: { number: number }) {
    super.setup(request, captures);
    this.label = `Vent ${captures.number}`;
  }

  async dispatch(request: HttpRequest, captures: { number: number }) {
    const response = await super.dispatch(request, captures);
    response.headers.set("X-Device", this.label);
    return response;
  }

  get(request: HttpRequest) {
    return plain(`${this.label} is half open.`);
  }

  post(request: HttpRequest) {
    return plain(`${this.label} is opening.`);
  }
}

export class Sprinkler extends TinyView {
  litres = 0;

  get(request: HttpRequest, { bed }: { bed: string }) {
    return plain(`Bed ${bed} is dry.`);
  }

  put(request: HttpRequest, { bed }: { bed: string }) {
    this.litres += 5;
    return plain(`Gave bed ${bed} ${this.litres} litres.`);
  }

  drain(request: HttpRequest) {
    return plain("The tank is now empty.");
  }
}

export class Alarm extends TinyView {
  delete(request: HttpRequest) {
    return plain("Silenced.");
  }

  post(request: HttpRequest) {
    return plain("Ringing.");
  }
}
