import { ValueError } from "mini/python/errors";

export class ColourConverter {
  regex = "[0-9a-f]{6}";

  toPython(text: string) {
    return [0, 2, 4].map((at) => parseInt(text.slice(at, at + 2), 16));
  }

  toUrl(colour: number[]) {
    return colour.map((channel) => channel.toString(16).padStart(2, "0")).join("");
  }
}

export class PercentConverter {
  regex = "[0-9]{1,3}";

  toPython(text: string) {
    if (Number(text) > 100) throw new ValueError("more than the whole tin");
    return Number(text);
  }

  toUrl(percent: number) {
    return String(percent);
  }
}

export class VolumeConverter {
  regex = "[0-9]+";

  toPython(text: string) {
    return Number(text);
  }

  toUrl(millilitres: number) {
    return String(millilitres);
  }
}
