import type { HttpRequest } from "mini/http";
import { render } from "mini/shortcuts";

const CONTEXT = {
  name: "Ada",
  line: "time for more tea",
  poem: "red\nblue",
  html: "<b>Hot tea</b>",
  count: 3,
  nothing: null,
  empty: [],
  tags: ["tea", "jam", "bun"],
  marks: ["<", ">"],
  plant: { name: "mint", height: 30 },
  plants: [
    { name: "sage", kind: "herb" },
    { name: "dill", kind: "herb" },
    { name: "oak", kind: "tree" },
  ],
  sown: new Date("2030-03-01T14:05Z"),
  picked: new Date("2030-03-10T14:05Z"),
  greet: () => "Hello",
};

export function sheet(request: HttpRequest, { name }: { name: string }) {
  return render(request, `${name}.txt`, CONTEXT, { contentType: "text/plain; charset=utf-8" });
}

export function order(request: HttpRequest) {
  return render(request, "order.html");
}
