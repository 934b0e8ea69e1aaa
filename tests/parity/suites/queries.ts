import fc from "fast-check";
import { bind, program, py, query } from "../generators/programs";
import { reading, writing } from "../generators/queries";
import type { Suite } from "../harness";

const { Author, Book, Publisher, Profile, Review, Tag, Q, F, Count, Sum, Avg, Max, Value, row, other, list } = py;
const book = (pk: number) => Book.objects.get({ pk });
const everything = [Book, Author, Publisher, Review].map((model) => model.objects.all());

const suite: Suite = {
  written: {
    "starting rows, content types and permissions are the same": {
      steps: [{ request: { url: "/" } }],
      also: ["state"],
    },
    "get names what it did not find, or how many it found": program(
      book(1),
      book(99),
      Book.objects.get(),
      Book.objects.get({ pk: "x" }),
    ),
    "an unordered join gives the same rows, though SQLite's versions plan it differently": query(
      Tag.objects
        .exclude({ book__publisher__name__istartswith: "x", book__review__lt: 3 })
        .filter({ book__review__book__lt: 9 })
        .distinct()
        .values_list("name", "book__tags"),
    ),
    "a slice of an ordered join is the same once no rows tie": query(
      Book.objects
        .order_by("publisher", "pk")
        .reverse()
        .distinct()
        .annotate({ n: Max("tags__book__pages") })
        .values("pk", "n")
        .slice(1, 2),
    ),
    "each subquery of an exclude is tied to its own row, across a key to the same model": [
      Author.objects.exclude(Q({ mentor__mentor__pupils: 3 }), Q({ pupils: 2 })),
      Author.objects.filter(Q({ mentor__mentor__pupils: 3 }).not(), Q({ pupils__pupils: 4 }).not()),
      Author.objects.exclude(Q({ mentor__mentor__pupils: 3 }).not(), Q({ pupils: 2 }).not()),
      Author.objects.exclude(Q({ mentor__mentor__pupils__isnull: true }), Q({ pupils: 2 })),
      Author.objects.exclude(Q({ pupils: 2 }), Q({ books__isnull: true })),
    ].map(query),
    "the subquery of an exclude keeps the tables that its value reads": [
      Author.objects.exclude({ pupils__id: F("id").plus(1) }),
      Author.objects.exclude({ mentor__pupils__id: F("mentor__mentor_id").plus(1) }),
      Author.objects.exclude({ pupils__id__in: [F("id"), F("mentor_id")] }),
      Author.objects.exclude({ pupils__name: py.Lower("name") }),
    ].map(query),
    "an F in the list of a relation is taken for a key": [
      Author.objects.filter({ pupils__in: [F("id"), 2] }),
      Author.objects.exclude({ pupils__in: [F("mentor__name")] }),
      Author.objects.filter({ mentor_id__in: ["x", F("id")] }),
    ].map(query),
    "values beside an F keep their place, and a range has two ends": [
      Book.objects.filter({ pages__in: [F("stock"), 120, null, F("stock"), "120"] }),
      Book.objects.exclude({ price__in: ["9.99", F("pages")] }),
      Book.objects.filter({ price__range: ["9.99", F("pages")] }),
      Book.objects.filter({ pages__in: F("stock") }),
      ...[[], [1], [1, 2, 3]].map((ends) => Book.objects.filter({ pages__range: ends })),
    ].map(query),
    "a condition after the one that decides is not written, so its fault goes unseen": [
      Book.objects.filter({ pk__in: [] }).filter({ pages__range: [1, 2, 3] }),
      Book.objects.filter({ pages__range: [1, 2, 3] }).filter({ pk__in: [] }),
      Book.objects.none().filter({ pages__range: [1] }),
      Book.objects.exclude({ pk__in: [], pages__range: [1] }),
      Book.objects.exclude({ id__in: [], pages__range: [1] }),
    ].map(query),
    "an OuterRef in an exclude across many rows means the enclosing query": query(
      Author.objects.filter(py.Exists(Book.objects.filter({ pk: 1 }).exclude({ review__stars: py.OuterRef("pk") }))),
    ),
    "an integer that is too large is noticed even in a broken transaction": program({
      atomic: [
        { attempt: Book.objects.update({ title: "Same", publisher_id: 1 }) },
        { attempt: Book.objects.create({ title: "New", pages: "9".repeat(20), publisher_id: 1 }) },
      ],
    }),
    "a wrong name lists the choices": program(
      Book.objects.filter({ titel: 1 }),
      Book.objects.filter({ title__contain: "a" }),
      Book.objects.filter({ publisher__nam: "a" }),
      Book.objects.filter({ publisher__icontains: "a" }),
      Book.objects.filter({ tags__icontains: "a" }),
      Author.objects.filter({ books__icontains: "a" }),
      Book.objects.order_by("nope"),
      Book.objects.values("title__x"),
      Book.objects.values("publisher__x"),
      Book.objects.select_related("title"),
      Book.objects.select_related("tags"),
      Book.objects.update({ nope: 1 }),
      Book.objects.update({ tags: 1 }),
      Book({ nope: 1 }),
      Book.objects.get_or_create({ pk: 9, defaults: { nope: 1 } }),
    ),
    "a queryset runs once, and a slice takes no more conditions": program(
      bind("row", Book.objects.all()),
      py.len(row),
      row.count(),
      row.exists(),
      row.at(1),
      Book.objects.all().at(9),
      Book.objects.all().at(-1),
      Book.objects.all().slice(1, 4).slice(1, 9),
      Book.objects.all().slice(0, 2).filter({ pk: 1 }),
      Book.objects.all().slice(0, 2).delete(),
      Book.objects.none().count(),
      py.str(Author.objects.all()),
    ),
    "rows and querysets can be the values of lookups": program(
      Book.objects.filter({ publisher: Publisher.objects.get({ pk: 1 }) }),
      Book.objects.filter({ publisher: Author.objects.get({ pk: 1 }) }),
      Book.objects.filter({ publisher: Publisher({ name: "new" }) }),
      Book.objects.filter({ publisher__in: Publisher.objects.filter({ city__iexact: "london" }) }),
      Book.objects.filter({ publisher__in: Author.objects.all() }),
      Book.objects.filter({ publisher: Publisher.objects.all() }),
      Book.objects.filter({ pages__in: Book.objects.values("pages", "stock") }),
      Book.objects.filter({ pages__gt: null }),
      Book.objects.filter({ title__regex: "^[A-Z]\\w+ " }),
      Book.objects.filter({ title__iregex: "SEA$" }),
      Book.objects.filter({ title__contains: F("tags__name") }),
    ),
    "related rows are fetched once, or ahead of need": program(
      bind("row", book(1)),
      [row.publisher, row.publisher, row.author.mentor, row.tags.all(), row.review_set.first().book],
      Book.objects.select_related("publisher", "author__mentor").get({ pk: 3 }).author.mentor,
      Review.objects.select_related().first().book.publisher,
      Author.objects.get({ pk: 2 }).profile.author,
      Author.objects.get({ pk: 1 }).profile,
      Book({ title: "x" }).publisher,
      Book({ title: "x" }).tags,
      bind("other", Publisher.objects.prefetch_related("book_set__tags", "book_set__author").get({ pk: 1 })),
      other.book_set.all().at(0).tags.all(),
      Tag.objects.get({ pk: 1 }).book_set.filter({ tags__name: "old" }),
    ),
    "saving inserts, then updates": program(
      bind("row", Book({ title: "New", publisher_id: 1 })),
      row.save(),
      row.assign("stock", F("pages").plus(2)),
      row.save(),
      row.refresh_from_db(),
      row.save({ update_fields: ["title"] }),
      row.save({ update_fields: ["nope"] }),
      [row, row.get_status_display(), py.model_to_dict(row), py.model_to_dict(book(1), { fields: ["title", "tags"] })],
      row.assign("publisher", 1),
      row.assign("tags", []),
      row.delete(),
      row.delete(),
      Book({ title: "x", publisher: Publisher({ name: "new" }) }).save(),
      Tag({ pk: 9, name: "nine" }).save(),
      Tag.objects.create({ name: F("name") }),
    ),
    "many rows are updated at once": program(
      bind("row", list(Book.objects.select_for_update())),
      row.at(0).assign("price", "1.25"),
      row.at(1).assign("stock", F("pages")),
      Book.objects.bulk_update(row, ["price", "stock"]),
      Book.objects.bulk_update(row, ["id"]),
      Book.objects.all(),
      py.str(Book.objects.filter({ title__contains: "a" }).values("pk").query),
    ),
    "text stays text": ["'); DROP TABLE app_tag; --", "%s %(x)s ?", "a\0b", "\ufeffa", "😀"].map((name) =>
      program(Tag.objects.create({ name }), Tag.objects.filter({ name }), Tag.objects.filter({ name__contains: name })),
    ),
    "JSON comes back as it went in": program(
      Profile.objects.create({ author_id: 1, extra: { a: ["é", 1.5] } }),
      Profile.objects.all(),
    ),
    "deleting cascades, sets null, or is refused": program(
      Author.objects.get({ pk: 2 }).delete(),
      Author.objects.get({ pk: 1 }).delete(),
      Publisher.objects.all().delete(),
      ...everything,
    ),
    "a reverse manager adds and lets go": program(
      bind("row", Author.objects.get({ pk: 3 })),
      row.books.add(book(2)),
      row.books.set([book(1), book(3)]),
      row.books.remove(book(4)),
      row.books.add(Tag.objects.first()),
      row.books.get_or_create({ title: "Mine", publisher_id: 1 }),
      row.books.clear(),
      book(2).tags.create({ name: "new" }),
      book(1).tags.clear(),
    ),
    "aggregates group, filter and fall back": program(
      Book.objects.aggregate(Sum("price"), Avg("pages"), { last: Max("published_on") }),
      Book.objects.none().aggregate({ n: Count("pk"), total: Sum("pages", { default: 0 }) }),
      Book.objects.filter({ pk: 99 }).aggregate({ total: Sum("price", { default: 0 }) }),
      Publisher.objects.annotate(Count("book")).filter({ book__count__gt: 1 }).values(),
      Publisher.objects
        .annotate({ n: Count("book", { filter: Q({ book__in_print: true }) }) })
        .values_list("name", "n"),
      Publisher.objects.annotate({ n: Count("book") }).aggregate(Avg("n")),
      Publisher.objects.annotate({ name: Count("book") }),
      Book.objects.aggregate({ worth: Sum(F("price").times(F("stock"))) }),
      Book.objects.aggregate({ x: F("pages") }),
    ),
    "expressions run in the database": program(
      Book.objects
        .order_by(py.Lower("title").desc(), F("stock").asc({ nulls_last: true }))
        .values_list("pk", { flat: true }),
      Book.objects
        .annotate({ label: py.Concat("title", Value("/"), "status"), size: py.Length("title") })
        .values("label", "size"),
      Book.objects
        .annotate({ left: py.Coalesce("stock", 0) })
        .filter({ left__lt: 1 })
        .values("left"),
      Book.objects
        .annotate({
          // biome-ignore lint/suspicious/noThenProperty: it is the name of the argument in Django
          kind: py.Case(py.When({ pages__gt: 100, then: Value("long") }), { default: Value("short") }),
        })
        .values("kind"),
      Book.objects.filter(py.Exists(Review.objects.filter({ book: py.OuterRef("pk"), stars: 3 }))),
      Book.objects
        .annotate({
          best: py.Subquery(
            Review.objects
              .filter({ book: py.OuterRef("pk") })
              .order_by("-stars")
              .values("stars")
              .slice(0, 1),
          ),
        })
        .values("best"),
      Book.objects.latest("added_at"),
      Book.objects.earliest(),
      Book.objects.in_bulk([2, 1]),
    ),
    "a failed write spoils its transaction unless it has a block of its own": program(
      { attempt: { atomic: Publisher.objects.create({ name: "Ace" }) } },
      Publisher.objects.count(),
      Publisher.objects.create({ name: "Ace" }),
      Publisher.objects.count(),
    ),
    "users have their own permissions and their groups'": program(
      bind("row", py.User.objects.create({ username: "ada" })),
      bind("other", py.Group.objects.create({ name: "editors" })),
      other.permissions.add(py.Permission.objects.get({ codename: "change_book" })),
      row.groups.add(other),
      row.user_permissions.add(py.Permission.objects.get({ codename: "add_tag" })),
      [row.has_perm("app.change_book"), row.has_perms(["app.add_tag", "app.add_book"]), row.has_module_perms("auth")],
      row.get_all_permissions(),
      row.has_perms("app.add_tag"),
      other.user_set.all(),
      py.str(py.Permission.objects.last()),
      py.User({ username: "a b", email: "x" }).full_clean(),
      py.User({ username: "ada", password: "x" }).full_clean(),
      Book.objects.filter({ pk: py.AnonymousUser() }),
      row.delete(),
    ),
  },
  generated: {
    reads: { cases: reading.map(query), quick: 300 },
    writes: {
      cases: fc.array(writing, { minLength: 1, maxLength: 3 }).map((terms) => program(...terms, ...everything)),
      quick: 80,
    },
    pages: {
      cases: fc
        .tuple(
          fc.oneof(
            fc.nat(40).map((length) => Array.from({ length }, (_, index) => index)),
            fc.constant(Book.objects.order_by("pk")),
          ),
          fc.constantFrom(1, 2, 3, 10, "4", "x", 0, -2),
          fc.record({ orphans: fc.nat(3), allow_empty_first_page: fc.boolean() }),
          fc.constantFrom("page", "get_page"),
          fc.oneof(
            fc.integer({ min: -1, max: 20 }),
            fc.constantFrom("2", " 1", "", "1.0", "٢", 1.5, null, "9".repeat(30)),
          ),
        )
        .map(([items, size, options, method, number]) =>
          program({
            atomic: [
              bind("row", py.Paginator(items, size, options)),
              bind("other", row[method](number)),
              py.str(other),
              list(other),
              { attempt: other.at(-1) },
              other.start_index(),
              other.end_index(),
              other.has_other_pages(),
              row.get_elided_page_range(other.number),
              { attempt: other.next_page_number() },
            ],
          }),
        ),
      quick: 100,
    },
  },
};

export default suite;
