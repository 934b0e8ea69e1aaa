import { type HttpRequest, HttpResponseNotAllowed } from "mini/http";

export class TinyView {
  // Lets TypeScript look a handler up by its name.
  [name: string]: any;

  httpMethodNames = ["get", "post", "put", "delete"];

  static asView() {
    const instance = new this();
    return (request: HttpRequest, captures: object) => {
      return instance.dispatch(request, captures);
    };
  }

  dispatch(request: HttpRequest, captures: object) {
    const offered = this.httpMethodNames.filter((name) => name in this);
    const wanted = request.method.toLowerCase();
    if (!offered.includes(wanted)) {
      return new HttpResponseNotAllowed(offered.map((name) => name.toUpperCase()));
    }
    return this[wanted](request, captures);
  }
}
