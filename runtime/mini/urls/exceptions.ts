import { Http404 } from "../http/exceptions";
import { Exception } from "../python/errors";
import { repr } from "../python/values";
import type { Tried } from "./resolver-match";

/** No pattern matches the path. */
export class Resolver404 extends Http404 {
  constructor(
    /** What was left of the path to match, without its first slash. */
    readonly path: string,
    /** The patterns that were tried; null when the path does not even start with a slash. */
    readonly tried: Tried | null = null,
  ) {
    super(repr(tried ? { tried, path } : { path }));
  }
}

/** `reverse` found no pattern of that name that fits the arguments. */
export class NoReverseMatch extends Exception {}
