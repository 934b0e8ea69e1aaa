/** A small seeded generator (xorshift, 32 bits), so that a seed names one set of inputs on every machine. */
export class Random {
  private state = 0x811c9dc5;

  constructor(seed: string) {
    for (const character of seed) this.state = Math.imul(this.state ^ character.charCodeAt(0), 0x01000193);
    this.state ||= 1;
  }

  /** Both ends are included. */
  int(min: number, max: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    const fraction = (Math.imul(this.state, 0x2545f491) >>> 0) / 2 ** 32;
    return min + Math.floor(fraction * (max - min + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.int(0, items.length - 1)] as Item;
  }

  hex(length: number): string {
    return Array.from({ length }, () => this.int(0, 15).toString(16)).join("");
  }
}
