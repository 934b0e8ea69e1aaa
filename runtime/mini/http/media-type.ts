import { catching, ValueError } from "../python/errors";
import { equals, float, py } from "../python/values";
import type { Dict } from "../utils/datastructures";
import { parseHeaderParameters } from "../utils/http";

/** One entry of an `Accept` header, such as `text/html;q=0.9`. */
export class MediaType {
  readonly mainType: string;
  readonly subType: string;
  readonly params: Dict<string>;
  /** The parameters other than `q`. */
  readonly rangeParams: Dict<string>;
  /** How much the client wants it, from 0 to 1. */
  readonly quality: number;

  constructor(text: string) {
    const [type, params] = parseHeaderParameters(text);
    const [mainType = "", ...rest] = type.split("/");
    this.mainType = mainType;
    this.subType = rest.join("/");
    this.params = params;
    this.rangeParams = params.copy();
    const quality = catching([ValueError], () => float(this.rangeParams.pop("q", 1)), 1);
    this.quality = quality < 0 || quality > 1 ? 1 : Number(quality.toFixed(3));
  }

  /** 0 for any type, 1 for `text/*`, 2 for `text/html`, and 3 with parameters. */
  get specificity(): number {
    if (this.mainType === "*") return 0;
    if (this.subType === "*") return 1;
    return this.rangeParams.size > 0 ? 3 : 2;
  }

  /** Whether this type falls within `range`. */
  match(range: MediaType | string): boolean {
    const other = typeof range === "string" ? new MediaType(range) : range;
    const fits = (mine: string, theirs: string) =>
      Boolean(mine && theirs) && (mine === theirs || [mine, theirs].includes("*"));
    const paramsFit = other.rangeParams.size === 0 || equals(this.rangeParams, other.rangeParams);
    return fits(this.mainType, other.mainType) && fits(this.subType, other.subType) && paramsFit;
  }

  toString(): string {
    const params = this.params.items().map(([name, value]) => `; ${name}=${value}`);
    return this.mainType + (this.subType && `/${this.subType}`) + params.join("");
  }

  [py.repr](): string {
    return `<MediaType: ${this}>`;
  }
}

/** The types of an `Accept` header, the most wanted first. */
export function parseAccept(header: string): MediaType[] {
  return header
    .split(",")
    .filter((entry) => entry.trim())
    .map((entry) => new MediaType(entry))
    .filter(({ quality }) => quality !== 0)
    .sort((one, other) => other.quality - one.quality || other.specificity - one.specificity);
}
