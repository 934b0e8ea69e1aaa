import initSqlJs from "sql.js";
import { afterEach, expect, test, vi } from "vitest";
// Compiled here, once, so that the first test does not pay for it.
import "./subsystem";

const sqlite = await initSqlJs();
let stop = () => {};
afterEach(() => stop());

/** Evaluates mini anew and starts its database, as the guest does after each edit. */
async function start(declare, { saved = null, fixture = null } = {}) {
  stop();
  vi.resetModules();
  const { bridge } = await import("../lifecycle/bridge");
  const { subsystem } = await import("./subsystem");
  const { models, connection, transaction } = await import("./index");
  const logs = [];
  const app = declare(models);
  bridge.findModule = (path) => (path === "app.models" ? app : null);
  bridge.log = ({ text }) => logs.push(text);
  bridge.files = fixture ? [{ path: "fixtures/rows.json", text: JSON.stringify(fixture) }] : [];
  await subsystem.prepare({ fromAsset: async () => sqlite });
  stop = subsystem.stop;
  subsystem.start(saved);
  const rowsOf = (name) => subsystem.inspect().tables.find((table) => table.name === name)?.rows;
  return { ...app, connection, transaction, logs, rowsOf, save: subsystem.save };
}

const books =
  (more = () => ({})) =>
  (models) => ({
    Book: class Book extends models.Model.with({ title: new models.TextField(), ...more(models) }) {},
  });
const withPages = books((models) => ({ pages: new models.IntegerField({ default: 7 }) }));

async function savedWith(declare, ...titles) {
  const { Book, save } = await start(declare);
  for (const title of titles) Book.objects.create({ title });
  return save();
}

test("only a request that wrote has something to save", async () => {
  const { Book, save } = await start(books());
  Book.objects.count();
  expect(save()).toBeNull();
  Book.objects.create({ title: "Emma" });
  expect(save()).not.toBeNull();
  expect(save()).toBeNull();
});

test("rows outlive a new field, which takes its default", async () => {
  const { rowsOf, logs } = await start(withPages, { saved: await savedWith(books(), "Emma") });
  expect(rowsOf("app_book")).toEqual([[1, "Emma", 7]]);
  expect(logs).toEqual([]);
});

test("what no longer fits is named in the log", async () => {
  const unique = books((models) => ({ title: new models.TextField({ unique: true }) }));
  const { rowsOf, logs } = await start(unique, { saved: await savedWith(withPages, "Emma", "Emma", "Kim") });
  expect(rowsOf("app_book")).toEqual([
    [1, "Emma"],
    [3, "Kim"],
  ]);
  expect(logs).toEqual([
    "The models changed, and this could not be kept: the column app_book.pages; 1 of the 3 rows of app_book.",
  ]);
});

test("the key of a deleted row is not given out again after an edit", async () => {
  const before = await start(books());
  before.Book.objects.create({ title: "Emma" }).delete();
  const { Book } = await start(withPages, { saved: before.save() });
  expect(Book.objects.create({ title: "Kim" }).id).toBe(2);
});

test("a model that is removed and put back has its rows", async () => {
  const without = await start(() => ({}), { saved: await savedWith(books(), "Emma") });
  expect(without.rowsOf("app_book")).toBeUndefined();
  without.connection.execute("DELETE FROM django_session");
  expect((await start(books(), { saved: without.save() })).rowsOf("app_book")).toEqual([[1, "Emma"]]);
});

test("starting rows fill a new table, and do not return to an old one", async () => {
  const fixture = [{ model: "app.book", pk: 1, fields: { title: "Emma" } }];
  const first = await start(() => ({}));
  first.connection.execute("DELETE FROM django_session");
  const second = await start(books(), { saved: first.save(), fixture });
  expect(second.Book.objects.all().delete()[0]).toBe(1);
  expect((await start(books(), { saved: second.save(), fixture })).rowsOf("app_book")).toEqual([]);
});

test("a bad fixture names its file and its fault", async () => {
  const fixture = [{ model: "app.book", fields: { titel: "Emma" } }];
  await expect(start(books(), { fixture })).rejects.toMatchObject({
    message: expect.stringContaining("Book has no field named 'titel'"),
    location: { file: "fixtures/rows.json" },
  });
});

test.each([
  [
    "a field in the class's body",
    (models) =>
      class Book extends models.Model {
        title = new models.TextField();
      },
    /static fields/,
  ],
  [
    "a property that hides a field",
    (models) =>
      class Book extends models.Model.with({ title: new models.TextField() }) {
        title = "";
      },
    /declare title/,
  ],
  [
    "an ordering by no field",
    (models) =>
      class Book extends models.Model {
        static meta = { ordering: ["-age"] };
      },
    /E015.*'age'/,
  ],
  [
    "a parent with a table",
    (models) => class Novel extends class Book extends models.Model {} {},
    /mini has no inheritance/,
  ],
])("%s is refused with the reason", async (_, declare, reason) => {
  await expect(start((models) => ({ Book: declare(models) }))).rejects.toThrow(reason);
});

test("an abstract model lends its fields, options and managers", async () => {
  const { Book, Film } = await start((models) => {
    class Shown extends models.Manager {
      getQueryset() {
        return super.getQueryset().filter({ is_hidden: false });
      }
    }
    class Work extends models.Model.with({ isHidden: new models.BooleanField({ default: false }) }) {
      static meta = { abstract: true, ordering: ["-id"] };
      static objects = new Shown();
    }
    return {
      Work,
      Book: class Book extends Work.with({ title: new models.TextField() }) {},
      Film: class Film extends Work {},
    };
  });
  Book.objects.bulkCreate([false, true, false].map((isHidden) => new Book({ isHidden })));
  expect(Book.objects.all().map((book) => book.id)).toEqual([3, 1]);
  expect(Film.objects.count()).toBe(0);
});

test("an async block is undone when its promise is rejected", async () => {
  const { Book, transaction } = await start(books());
  const failing = transaction.atomic(async () => {
    await Promise.resolve();
    Book.objects.create({ title: "Emma" });
    throw new Error("no");
  });
  await expect(failing).rejects.toThrow("no");
  expect(Book.objects.count()).toBe(0);
});

test("a function with rest parameters is wrapped, not run", async () => {
  const { Book, transaction, connection } = await start(books());
  const view = transaction.atomic((...titles) => [
    Book.objects.create({ title: titles[0] }).title,
    connection.inAtomicBlock,
  ]);
  expect(Book.objects.count()).toBe(0);
  expect(view("Emma")).toEqual(["Emma", true]);
});

test("a cursor binds its values and runs one statement", async () => {
  const cursor = (await start(books())).connection.cursor();
  expect(cursor.execute("SELECT %s, %s, '100%%'", ["'; --", 2n ** 60n]).fetchall()).toEqual([
    ["'; --", 2n ** 60n, "100%"],
  ]);
  expect(() => cursor.execute("SELECT 1; DROP TABLE app_book")).toThrow("one statement at a time");
});
