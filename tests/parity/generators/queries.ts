import fc from "fast-check";
import { py } from "./programs";

const pick = fc.constantFrom;
const text = pick("", "a", "Ada", "sea", "SEA", "é", "É", "%", "_", "\\", "'", '"; --', "London", "The Sea", "sf", "d");
const whole = fc.oneof(
  { weight: 8, arbitrary: pick(0, 1, 2, 3, 120, -1) },
  pick("3", " 7 ", "x", 2.5, 2 ** 40, "9".repeat(20)),
);
const decimal = pick("9.99", "0.1", 25, 9.99, "1e3", "abc", py.Decimal("1000.50"));
const day = pick("2020-02-29", "2021-1-3", "2020-02-30", "soon", py.date(2020, 1, 1));
const moment = pick("2021-01-01T00:00:00Z", "2021-01-01 01:00+02:00", "late", py.datetime("2020-12-31T23:30:00+00:00"));

const ORDERED = ["", "__exact", "__gt", "__gte", "__lt", "__lte"];
const TEXTUAL = ["iexact", "contains", "icontains", "startswith", "istartswith", "endswith"].map((name) => `__${name}`);

const compared = (value, lookups = ORDERED) =>
  fc.oneof(
    { weight: 6, arbitrary: fc.tuple(pick(...lookups), value) },
    fc.tuple(pick("__in"), fc.array(fc.option(value, { freq: 8 }), { maxLength: 3 })),
    fc.tuple(pick("__isnull"), fc.boolean()),
    fc.tuple(pick(""), pick(null)),
  );
const ranged = (value) =>
  fc.oneof({ weight: 6, arbitrary: compared(value) }, fc.tuple(pick("__range"), fc.tuple(value, value)));
const part = (names) =>
  fc
    .tuple(pick(...names), pick(...ORDERED), pick(1, 2, 12, 23, 53, 2020, 2021))
    .map(([name, lookup, value]) => [`__${name}${lookup}`, value]);
const DATE_PARTS = ["year", "year", "month", "day", "week_day", "week", "quarter"];

const relatedKey = pick(1, 2, 3, 4, "2", 9);
/** What may stand beside an `F` in a list. */
const PLAIN_VALUES = { text, whole, decimal, day, key: relatedKey };

const KINDS = {
  text: compared(text, [...ORDERED, ...TEXTUAL]),
  whole: ranged(whole),
  key: compared(relatedKey),
  decimal: ranged(decimal),
  float: ranged(pick(2.25, 3.5, "4.5", 0.1)),
  boolean: compared(pick(true, false, "True", 0, "yes"), [""]),
  day: fc.oneof(ranged(day), part(DATE_PARTS)),
  moment: fc.oneof(ranged(moment), part([...DATE_PARTS, "hour"]), fc.tuple(pick("__date", "__date__gt"), day)),
};

const MODELS = {
  Publisher: { fields: { id: "whole", name: "text", city: "text" }, relations: { book: "Book" } },
  Author: {
    fields: { pk: "whole", name: "text" },
    relations: { mentor: "Author", pupils: "Author", books: "Book", profile: "Profile" },
  },
  Tag: { fields: { name: "text" }, relations: { book: "Book" } },
  Book: {
    fields: {
      title: "text",
      pages: "whole",
      stock: "whole",
      price: "decimal",
      rating: "float",
      in_print: "boolean",
      published_on: "day",
      added_at: "moment",
    },
    relations: { publisher: "Publisher", author: "Author", tags: "Tag", review: "Review" },
  },
  Review: { fields: { stars: "whole", book_id: "key" }, relations: { book: "Book" } },
  Profile: { fields: { bio: "text" }, relations: { author: "Author" } },
};

function paths(model: string, depth: number) {
  const { fields, relations } = MODELS[model];
  const own = pick(...Object.entries(fields), ...Object.keys(relations).map((name) => [name, "key"]));
  if (depth === 0) return own;
  const across = Object.entries(relations).map(([name, other]) =>
    paths(other, depth - 1).map(([rest, kind]) => [`${name}__${rest}`, kind]),
  );
  return fc.oneof(own, fc.oneof(...across));
}

function modelArbitraries(model: string) {
  const path = paths(model, 2);
  const name = path.map(([dotted]) => dotted);
  const number = path.filter(([, kind]) => kind === "whole" || kind === "decimal").map(([dotted]) => dotted);
  const mixedList = (plain) =>
    fc.array(
      fc.oneof(
        number.map((dotted) => py.F(dotted)),
        fc.option(plain, { freq: 6 }),
      ),
      { minLength: 1, maxLength: 3 },
    );
  const listed = path
    .filter(([, kind]) => kind in PLAIN_VALUES)
    .chain(([dotted, kind]) =>
      fc.tuple(pick(`${dotted}__in`, `${dotted}__${kind === "key" ? "in" : "range"}`), mixedList(PLAIN_VALUES[kind])),
    );
  const lookup = fc.oneof(
    listed,
    {
      weight: 12,
      arbitrary: path.chain(([dotted, kind]) => KINDS[kind].map(([suffix, value]) => [dotted + suffix, value])),
    },
    fc.tuple(number, pick(...ORDERED), number).map(([left, suffix, right]) => [left + suffix, py.F(right)]),
  );
  const lookups = fc.array(lookup, { minLength: 1, maxLength: 2 }).map(Object.fromEntries);
  const leaf = lookups.map((given) => py.Q(given));
  const combined = (inner) =>
    fc.oneof(
      inner,
      inner.map((q) => q.not()),
      fc.tuple(inner, pick("or", "or", "and"), inner).map(([a, how, b]) => a[how](b)),
    );
  const condition = fc.oneof(lookups, combined(combined(leaf)));
  const aggregate = fc.oneof(
    fc.tuple(name, fc.boolean()).map(([dotted, distinct]) => py.Count(dotted, { distinct })),
    fc.tuple(pick("Sum", "Avg", "Min", "Max"), number).map(([kind, dotted]) => py[kind](dotted)),
    fc.tuple(pick("Min", "Max"), name).map(([kind, dotted]) => py[kind](dotted)),
  );
  const filter = fc.tuple(pick("filter", "filter", "exclude"), condition).map(
    ([method, given]) =>
      (rows) =>
        rows[method](given),
  );
  const order = fc
    .array(fc.tuple(pick("", "-"), name), { maxLength: 2 })
    .map((keys) => (rows) => rows.order_by(...keys.map((key) => key.join(""))));
  const names = fc.uniqueArray(name, { minLength: 1, maxLength: 2 });
  const counted = aggregate.map((value) => (rows) => rows.annotate({ n: value }));
  const grouped = fc.oneof(
    fc.tuple(
      counted,
      pick(
        (rows) => rows.values("pk", "n"),
        (rows) => rows.exclude({ n: null }),
        (rows) => rows.order_by("-n", "pk"),
      ),
    ),
    fc.tuple(
      names.map((chosen) => (rows) => rows.values(...chosen)),
      counted,
    ),
  );
  const refinement = fc.oneof(
    { weight: 4, arbitrary: filter },
    order,
    pick(
      (rows) => rows.distinct(),
      (rows) => rows.reverse(),
    ),
  );
  const ending = fc.oneof(
    pick(...["count", "exists", "first", "last", "get", "all"].map((method) => (rows) => rows[method]())),
    names.map((chosen) => (rows) => rows.values_list(...chosen)),
    aggregate.map((value) => (rows) => rows.aggregate({ total: value })),
    fc.tuple(fc.nat(2), fc.option(fc.nat(4)), pick("all", "count", "exists")).map(
      ([start, end, method]) =>
        (rows) =>
          rows.slice(start, end)[method](),
    ),
  );
  const apply = (steps) => steps.reduce((rows, step) => step(rows), py[model].objects.all());
  return {
    filtered: fc.array(filter, { maxLength: 2 }).map(apply),
    read: fc
      .tuple(fc.array(refinement, { maxLength: 3 }), fc.oneof({ weight: 3, arbitrary: pick([]) }, grouped), ending)
      .map((steps) => apply(steps.flat())),
  };
}

const arbitraries = Object.fromEntries(
  ["Book", "Author", "Publisher", "Tag", "Review"].map((model) => [model, modelArbitraries(model)]),
);

/** A query that reads. */
export const reading = fc.oneof(...Object.values(arbitraries).map(({ read }) => read));

const key = fc.integer({ min: 1, max: 5 });
const bookValues = fc.record(
  {
    title: fc.option(text, { freq: 10 }),
    pages: whole,
    stock: fc.option(whole),
    price: fc.oneof(decimal, pick("1.005", 0.1 + 0.2, "123456")),
    in_print: pick(true, false, "0", "maybe"),
    status: pick("p", "x"),
    published_on: fc.option(day),
    author_id: fc.option(key),
  },
  { requiredKeys: [] },
);
const book = key.map((pk) => py.Book.objects.get({ pk }));
const tags = fc.array(
  fc.oneof(
    pick(1, 2, 3),
    pick(1, 2, 3).map((pk) => py.Tag.objects.get({ pk })),
  ),
  { maxLength: 3 },
);

const write = fc.oneof(
  fc.tuple(bookValues, key).map(([values, publisher_id]) => py.Book.objects.create({ ...values, publisher_id })),
  fc.tuple(bookValues, key).map(([values, publisher_id]) => py.Book({ ...values, publisher_id }).full_clean()),
  fc
    .tuple(arbitraries.Book.filtered, bookValues)
    .map(([rows, values]) => rows.update({ ...values, stock: py.F("pages").minus(1) })),
  fc.oneof(...Object.values(arbitraries).map(({ filtered }) => filtered)).map((rows) => rows.delete()),
  fc.tuple(pick("Book", "Author", "Review", "Tag"), key).map(([model, pk]) => py[model].objects.get({ pk }).delete()),
  fc
    .tuple(pick("get_or_create", "update_or_create"), text, text)
    .map(([method, name, city]) => py.Publisher.objects[method]({ name, defaults: { city } })),
  fc.tuple(book, pick("add", "remove"), tags).map(([row, method, given]) => row.tags[method](...given)),
  fc.tuple(book, tags).map(([row, given]) => row.tags.set(given)),
  fc.tuple(book, whole).map(([row, stars]) => row.review_set.create({ stars })),
  fc
    .array(text, { maxLength: 3 })
    .map((names) => py.Publisher.objects.bulk_create(names.map((name) => py.Publisher({ name })))),
);

/** Writes, some of them inside blocks that may fail. */
export const writing = fc.oneof(
  write.map((one) => ({ atomic: one })),
  fc
    .array(
      fc.oneof(
        write,
        write.map((one) => ({ attempt: one })),
        write.map((one) => ({ attempt: { atomic: one } })),
      ),
      { maxLength: 3 },
    )
    .map((block) => ({ atomic: block })),
);
