import { wraps } from "mini/functools";
import { HttpResponse, JsonResponse } from "mini/http";
import { redirect } from "mini/shortcuts";
import { reverse } from "mini/urls";
import { methodDecorator } from "mini/utils/decorators";
import { View } from "mini/views";
import { camel } from "./calls";

export function describe(request, captures) {
  const match = request.resolverMatch;
  const here = reverse("shop:item", { args: [1], currentApp: match.namespace });
  const kwargs = Object.fromEntries(Object.entries(captures).filter(([key]) => !/^\d/.test(key)));
  return new JsonResponse({ args: [...captures], kwargs, match: String(match), name: match.viewName, here });
}

export function leave(request) {
  const flags = Object.fromEntries(request.GET.getlist("flag").map((name) => [camel(name), true]));
  return redirect(request.GET.require("to"), ...request.GET.getlist("arg"), flags);
}

function stamped(label) {
  return (view) =>
    wraps(view)((request, captures) => {
      const response = view(request, captures);
      response.set("X-Stamps", response.get("X-Stamps", "") + label);
      return response;
    });
}

export class Greeting extends View {
  word = "Hello";

  get(_request, { name }) {
    return new HttpResponse(`${this.word}, ${name} ${this.kwargs.name}`);
  }

  post() {
    return new HttpResponse("", { status: 201 });
  }
}

export class ReadOnly extends Greeting {
  static httpMethodNames = ["get"];
}

export class Empty extends View {}

export class Forgetful extends Greeting {
  setup() {}
}

@methodDecorator([stamped("a"), stamped("b")], { name: "dispatch" })
export class Stamped extends View {
  @methodDecorator(stamped("c"))
  get() {
    return new HttpResponse(this.constructor.name);
  }
}

export function misuse(input) {
  class Mixed extends View {
    get() {}

    async post() {}
  }

  return { Greeting, Mixed }[input.view].asView(input.arguments).viewInitkwargs;
}
