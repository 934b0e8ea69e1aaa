import { Library } from "mini/template";

export const register = new Library();

register.filter("pounds", (pence: unknown) => {
  if (typeof pence !== "number") return "Ask for a price";
  return `£${(pence / 100).toFixed(2)}`;
});

register.simpleTag("packets_for", (plants: number, perPacket: number, spare = 0) => {
  return Math.ceil((plants + spare) / perPacket);
});

register.inclusionTag("parts/calendar.html", function calendar(sow: number[]) {
  const months = [..."JFMAMJJASOND"].map(
    (letter, index) => ({ letter, sow: sow.includes(index + 1) }),
  );
  return { months };
});

register.filter("distance", (centimetres: unknown) => {
  if (typeof centimetres !== "number") return "not known";
  return centimetres < 100 ? `${centimetres} cm` : `${centimetres / 100} m`;
});

register.inclusionTag("parts/rating.html", function rating(score: number, outOf = 5) {
  return { marks: Array.from({ length: outOf }, (_, index) => index < score) };
});
