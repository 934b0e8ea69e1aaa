import { getLogger } from "../lifecycle/logger";
import { lackMembers } from "../python/absent-names";
import { Exception, ValueError, ZeroDivisionError } from "../python/errors";
import { checkKeywords } from "../python/keywords";
import { allowSubscripts } from "../python/subscripts";
import { equals, getItem, getSlice, int, isFloat, isInt, len, list, py, typeName } from "../python/values";

/** The base of `PageNotAnInteger` and `EmptyPage`. */
export class InvalidPage extends Exception {}
/** The page number is not a whole number. */
export class PageNotAnInteger extends InvalidPage {}
/** The page number is a whole number, but there is no such page. */
export class EmptyPage extends InvalidPage {}

/** An array, or a queryset, of which only the page's rows are then fetched. */
export type Pageable<Item> = Iterable<Item> & { slice(start: number, end: number): Iterable<Item> };

const MESSAGES = {
  invalid_page: "That page number is not an integer",
  min_page: "That page number is less than 1",
  no_results: "That page contains no results",
};

export type PaginatorOptions = {
  /** A last page with this many items or fewer is added to the one before it. */
  orphans?: number;
  /** Whether an empty list still has a first page. It does unless this is false. */
  allowEmptyFirstPage?: boolean;
  errorMessages?: Partial<typeof MESSAGES>;
};

const numbers = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

/** Splits a list into pages: `new Paginator(books, 10).getPage(request.GET.get("page"))`. */
export class Paginator<Item = unknown> {
  /** What `getElidedPageRange` puts in place of the pages that it leaves out. */
  readonly ELLIPSIS = "…";
  readonly perPage: number;
  readonly orphans: number;
  readonly allowEmptyFirstPage: boolean;
  readonly errorMessages: typeof MESSAGES;
  #count: number | undefined;

  constructor(
    readonly objectList: Pageable<Item>,
    perPage: number | string,
    options: PaginatorOptions = {},
  ) {
    checkKeywords("Paginator.__init__", options, ["orphans", "allowEmptyFirstPage", "errorMessages"]);
    const { ordered, model } = objectList as { ordered?: boolean; model?: { name: string } };
    if (ordered === false) {
      getLogger("py.warnings").warning(
        `UnorderedObjectListWarning: Pagination may yield inconsistent results with an unordered object_list: <class 'app.models.${model?.name}'> QuerySet.`,
      );
    }
    this.perPage = int(perPage);
    this.orphans = int(options.orphans ?? 0);
    this.allowEmptyFirstPage = options.allowEmptyFirstPage ?? true;
    this.errorMessages = { ...MESSAGES, ...options.errorMessages };
  }

  /** How many items there are on all pages together. */
  get count(): number {
    this.#count ??= (this.objectList as { count?(): number }).count?.() ?? len(this.objectList);
    return this.#count;
  }

  get numPages(): number {
    if (this.count === 0 && !this.allowEmptyFirstPage) return 0;
    if (this.perPage === 0) throw new ZeroDivisionError("division by zero");
    return Math.ceil(Math.max(1, this.count - this.orphans) / this.perPage) + 0;
  }

  /** Every page number, from 1. */
  get pageRange(): number[] {
    return numbers(1, this.numPages);
  }

  /** The page number as a number. Throws `PageNotAnInteger` or `EmptyPage`. */
  validateNumber(given: unknown): number {
    let number: number;
    try {
      number = int(given);
    } catch {
      throw new PageNotAnInteger(this.errorMessages.invalid_page);
    }
    if (isFloat(given) && Number(given) !== number) throw new PageNotAnInteger(this.errorMessages.invalid_page);
    if (number < 1) throw new EmptyPage(this.errorMessages.min_page);
    if (number > this.numPages) throw new EmptyPage(this.errorMessages.no_results);
    return number;
  }

  /** The page with this number. Throws `PageNotAnInteger` or `EmptyPage`. */
  page(given: unknown): Page<Item> {
    const number = this.validateNumber(given);
    const start = (number - 1) * this.perPage;
    const end = start + this.perPage + this.orphans >= this.count ? this.count : start + this.perPage;
    return new Page(getSlice(this.objectList, start, end, null) as Iterable<Item>, number, this);
  }

  /** Like `page`, but forgiving: the first page for what is not a number, the last for a number out of range. */
  getPage(given: unknown): Page<Item> {
    try {
      return this.page(given);
    } catch (error) {
      if (!(error instanceof InvalidPage)) throw error;
      return this.page(error instanceof EmptyPage ? this.numPages : 1);
    }
  }

  /** The page numbers near `number` and at both ends, with `ELLIPSIS` for the gaps. */
  getElidedPageRange(given: unknown = 1, { onEachSide = 3, onEnds = 2 } = {}): (number | string)[] {
    const [number, last] = [this.validateNumber(given), this.numPages];
    if (last <= (onEachSide + onEnds) * 2) return this.pageRange;
    const [from, to] = [number - onEachSide, number + onEachSide];
    // An ellipsis stands for at least two pages.
    const before =
      from > onEnds + 2 ? [...numbers(1, onEnds), this.ELLIPSIS, ...numbers(from, number)] : numbers(1, number);
    const after =
      to < last - onEnds - 1
        ? [...numbers(number + 1, to), this.ELLIPSIS, ...numbers(last - onEnds + 1, last)]
        : numbers(number + 1, last);
    return [...before, ...after];
  }

  *[Symbol.iterator](): Generator<Page<Item>> {
    for (const number of this.pageRange) yield this.page(number);
  }
}

/** One page. Loop over it for its items. */
export class Page<Item = unknown> {
  readonly [index: number]: Item;

  constructor(
    /** The items of this page. */
    public objectList: Iterable<Item>,
    /** Counts from 1. */
    readonly number: number,
    readonly paginator: Paginator<Item>,
  ) {}

  /** How many items are on this page. */
  get length(): number {
    return len(this.objectList);
  }

  /** How often `item` is on this page. The number of all items is `paginator.count`. */
  count(item: Item): number {
    return [...this].filter((member) => equals(member, item)).length;
  }

  /** The position of `item` on this page, from 0. Throws `ValueError` when it is not there. */
  index(item: Item): number {
    const position = [...this].findIndex((member) => equals(member, item));
    if (position < 0) throw new ValueError();
    return position;
  }

  hasNext(): boolean {
    return this.number < this.paginator.numPages;
  }

  hasPrevious(): boolean {
    return this.number > 1;
  }

  hasOtherPages(): boolean {
    return this.hasPrevious() || this.hasNext();
  }

  /** Throws `EmptyPage` on the last page. */
  nextPageNumber(): number {
    return this.paginator.validateNumber(this.number + 1);
  }

  /** Throws `EmptyPage` on the first page. */
  previousPageNumber(): number {
    return this.paginator.validateNumber(this.number - 1);
  }

  /** The position of this page's first item in the whole list, counted from 1. */
  startIndex(): number {
    return this.paginator.count === 0 ? 0 : this.paginator.perPage * (this.number - 1) + 1;
  }

  /** The position of this page's last item in the whole list, counted from 1. */
  endIndex(): number {
    return this.hasNext() ? this.number * this.paginator.perPage : this.paginator.count;
  }

  [Symbol.iterator](): Iterator<Item> {
    return (list(this.objectList) as Item[])[Symbol.iterator]();
  }

  toString(): string {
    return `<Page ${this.number} of ${this.paginator.numPages}>`;
  }

  /** @internal */
  [py.repr](): string {
    return this.toString();
  }

  /** @internal */
  [py.peek](): string {
    return this.toString();
  }

  /** @internal */
  [py.len](): number {
    return this.length;
  }

  /** @internal */
  [py.getitem](index: unknown): unknown {
    if (!isInt(index)) throw new TypeError(`Page indices must be integers or slices, not ${typeName(index)}.`);
    return getItem([...this], index);
  }

  /** @internal */
  [py.slice](start: number | null, stop: number | null, step: number | null): unknown {
    return getSlice([...this], start, stop, step);
  }
}

allowSubscripts(Page.prototype);

lackMembers(Paginator, "defaultErrorMessages");
