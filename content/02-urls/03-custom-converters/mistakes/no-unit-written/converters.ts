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
  regex = "[0-9]+m?l";

  toPython(text: string) {
    const millilitres = parseInt(text, 10) * (text.endsWith("ml") ? 1 : 1000);
    if (millilitres === 0) throw new ValueError("an empty tin");
    return millilitres;
  }

  toUrl(millilitres: number) {
    return millilitres % 1000 === 0 ? `${millilitres / 1000}l` : String(millilitres);
  }
}
