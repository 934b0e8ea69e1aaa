import { expect, test } from "vitest";
import { HttpRequest, HttpResponse } from "../../http";
import { methodDecorator } from "../../utils/decorators";
import { View } from "./view-class";

const request = Object.assign(new HttpRequest(), { method: "GET" });

class Word extends View {
  word = "field";

  get() {
    return new HttpResponse(this.word);
  }
}

test("an argument of asView beats a static field, which beats an inherited field", () => {
  class Static extends Word {
    static word = "static";
  }
  const views = [Word.asView(), Static.asView(), Static.asView({ word: "argument" })];
  expect(views.map((view) => view(request, {}).text)).toEqual(["field", "static", "argument"]);
});

test("a subclass's field beats an inherited static field", () => {
  class Static extends Word {
    static word = "static";
  }
  class Field extends Static {
    word = "nearer";
  }
  expect(Field.asView()(request, {}).text).toBe("nearer");
});

test("each request makes one instance, and asView makes none", () => {
  let made = 0;
  class Counted extends Word {
    number = ++made;
  }
  const view = Counted.asView();
  view(request, {});
  view(request, {});
  expect(made).toBe(2);
});

test("a mark that a decorator leaves on dispatch shows on the view, and not on the base class's", () => {
  class Marked extends Word {}
  methodDecorator((view) => Object.assign(view, { exempt: true }), { name: "dispatch" })(Marked);
  expect([Marked.asView().exempt, Word.asView().exempt]).toEqual([true, undefined]);
});
