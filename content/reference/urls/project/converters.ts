import { ValueError } from "mini/python/errors";

export class FloorConverter {
  regex = "[G1-9]";

  toPython(text: string) {
    const floor = text === "G" ? 0 : Number(text);
    if (floor > 4) throw new ValueError("The shop is not that tall");
    return floor;
  }

  toUrl(floor: number) {
    return floor === 0 ? "G" : String(floor);
  }
}
