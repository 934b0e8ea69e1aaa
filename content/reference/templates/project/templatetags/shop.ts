import { Library } from "mini/template";

export const register = new Library();

register.filter("pounds", (pence: number) => `£${(pence / 100).toFixed(2)}`);

register.simpleTag("total", (price: number, quantity: number) => price * quantity);

register.simpleBlockTag("shout", (content: string) => `${content}!`);

register.inclusionTag("tag.html", function badge(label: string) {
  return { label };
});
