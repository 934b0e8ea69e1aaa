import { type HttpRequest, HttpResponse, HttpResponseNotAllowed } from "mini/http";

export class TinyView {
  // Lets TypeScript look a handler up by its name.
  [name: string]: any;

  httpMethodNames = ["get", "post", "put", "delete"];

  static asView() {
    return (request: HttpRequest, captures: object) => {
      return new HttpResponse("Not written yet.", { status: 501 });
    };
  }
}
