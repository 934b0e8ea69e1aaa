type Keeper = { name: string; phone: string };

class Light {
  constructor(
    readonly name: string,
    readonly built: number,
    readonly metres: number,
    readonly flashes: number,
    readonly keepers: Keeper[],
  ) {}

  /** How far away the horizon is, from the height of the lamp. */
  rangeInMiles() {
    return Math.round(2.07 * Math.sqrt(this.metres));
  }
}

export const LIGHTS: Record<string, Light> = {
  skerry: new Light("Skerry Rock", 1844, 40, 2, [
    { name: "Morag Bain", phone: "01632 960101" },
    { name: "Ewan Tulloch", phone: "01632 960102" },
  ]),
  gannet: new Light("Gannet Head", 1871, 85, 3, [
    { name: "Alun Rees", phone: "01632 960213" },
    { name: "Priya Nair", phone: "01632 960214" },
  ]),
  longsand: new Light("Long Sand", 1902, 23, 4, [
    { name: "Hilda Marsh", phone: "01632 960376" },
    { name: "Tom Okafor", phone: "01632 960377" },
  ]),
};
