import { type HttpRequest, HttpResponse } from "mini/http";
import type { Captures } from "mini/urls";
import { methodDecorator } from "mini/utils/decorators";
import { View } from "mini/views";
import { neverCache } from "mini/views/decorators/cache";
import { csrfExempt } from "mini/views/decorators/csrf";
import { staffOnly } from "./decorators";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8" });
}

export class Lockers extends View {
  free = 12;

  // @ts-expect-error: the editor can tell that this will not work.
  @staffOnly
  get(request: HttpRequest) {
    return plain(`${this.free} lockers are free.`);
  }
}

export class Route extends View {
  get(request: HttpRequest, { number }: { number: number }) {
    return plain(`Route ${number}: green holds, grade 6a.`);
  }

  @methodDecorator(staffOnly)
  delete(request: HttpRequest, { number }: { number: number }) {
    return plain(`Route ${number} will be stripped tonight.`);
  }
}

export class Takings extends View {
  @methodDecorator(staffOnly)
  dispatch(request: HttpRequest, captures: Captures) {
    return super.dispatch(request, captures);
  }

  get(request: HttpRequest) {
    return plain("£840 so far today.");
  }
}

@methodDecorator(staffOnly, { name: "dispatch" })
export class Accidents extends View {
  get(request: HttpRequest) {
    return plain("One sprained ankle this month.");
  }
}

export class Board extends View {
  get(request: HttpRequest) {
    return plain("New routes on the slab this week.");
  }
}

@methodDecorator(csrfExempt, { name: "dispatch" })
export class Turnstile extends View {
  get(request: HttpRequest) {
    return plain("The turnstile is working.");
  }

  @methodDecorator(staffOnly)
  post(request: HttpRequest) {
    return plain(`${request.POST.get("member", "A guest")} may climb.`);
  }
}

@methodDecorator([neverCache, staffOnly], { name: "dispatch" })
export class Rota extends View {
  get(request: HttpRequest, { day }: { day: string }) {
    return plain(`Sam opens up on ${day}.`);
  }

  put(request: HttpRequest, { day }: { day: string }) {
    return plain(`Swap requested for ${day}.`);
  }
}
