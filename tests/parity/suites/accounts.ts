import fc from "fast-check";
import type { ScenarioCase, Suite } from "../harness";

const pick = fc.constantFrom;
const get = (url: string) => ({ request: { url } });
const post = (url: string, form = {}, more = {}) => ({
  request: { method: "POST", url, form: Object.entries(form), ...more },
});
const enter = (username: string, password = `${username} é`) => post("/enter/", { username, password });
const upload = (url: string, name: string, text = "hi") =>
  post(url, {}, { files: [{ field: "file", name, type: "text/plain", text }] });
const scenario = (...steps): ScenarioCase => ({ steps, also: ["trace", "sql", "state"] });

const GUARDED = ["login", "away", "permission", "raising", "test", "private", "editing", "staff"].map((name) =>
  get(`/guarded/${name}/?a=1&b=é`),
);
const TOKEN = "a".repeat(32);
const withToken = (url: string, form = {}) =>
  post(url, { csrfmiddlewaretoken: TOKEN, ...form }, { headers: { Cookie: `csrftoken=${TOKEN}` } });
const NOTE = { title: "New", slug: "new", stars: "2", shelf: "1" };

const noteForm = fc.record(
  {
    title: pick("New", "Note 1", "", " spaced ", "far too long a title"),
    slug: pick("new", "note-2", "no spaces", ""),
    body: pick("", "two\r\nlines"),
    stars: pick("2", "-1", "", "x", "1.0"),
    weight: pick("", "2.5", "heavy"),
    price: pick("", "1.5", "100", "0.001"),
    is_pinned: pick("on", "false", ""),
    colour: pick("r", "", "b"),
    due_on: pick("", "2030-03-01", "3/1/2030", "never"),
    shelf: pick("1", "2", "2", "9", "x", "", "\0"),
    readers: pick("1", "3", "9", "x"),
  },
  { requiredKeys: ["title", "slug", "shelf"] },
);

const suite: Suite = {
  written: {
    "each guard turns back a visitor": scenario(...GUARDED),
    "each guard judges a user by their permissions": ["ada", "bo", "root"].map((name) =>
      scenario(enter(name), ...GUARDED),
    ),
    "a guard that raised leaves no mark on the next request's trace": scenario(
      get("/guarded/staff/"),
      enter("root"),
      get("/guarded/private/"),
    ),
    "a wrong password, an unknown name and an inactive user are all refused": scenario(
      enter("ada", "no"),
      enter("nobody"),
      enter("gone"),
      post("/enter/"),
      get("/me/"),
    ),
    "logging in keeps a visitor's session, but not another user's": scenario(
      get("/remember/"),
      enter("ada"),
      enter("ada"),
      enter("bo"),
      get("/leave/"),
      get("/me/"),
    ),
    "a new password ends the sessions that were not told of it": ["/rehash/", "/rehash/?stay"].map((url) =>
      scenario(enter("ada"), { ...enter("ada"), visitor: "other" }, get(url), get("/me/"), {
        ...get("/me/"),
        visitor: "other",
      }),
    ),
    "a new user gets a hashed password and a unique name": {
      steps: ["ｅve", "eve", ""].map((username) => post("/register/", { username })),
    },
    "LoginView follows only a safe next": {
      steps: [
        get("/login/?next=/me/"),
        post("/login/"),
        withToken("/login/"),
        withToken("/login/", { username: "ada", password: "no" }),
        withToken("/login/", { username: "gone", password: "gone é" }),
        ...["/me/", "//other.example/", ""].map((next) =>
          withToken("/login/", { username: "ada", password: "ada é", next }),
        ),
        get("/logout/"),
        withToken("/logout/"),
      ],
      also: ["state"],
    },
    "an atomic view keeps all of its writes or none": scenario(
      ...["?name=a&name=b", "?name=c&name=Top", "?name=d&orphan"].flatMap((query) => [
        get(`/shelve/atomic/${query}`),
        get(`/shelve/${query}`),
      ]),
    ),
    "ATOMIC_REQUESTS makes every view atomic": {
      ...scenario(get("/shelve/?name=a&name=Top"), get("/shelve/?name=b")),
      files: "accounts-atomic",
    },
    "a list is paged, and a page that is not there is 404": scenario(
      ...["", "?page=2", "?page=last", "?page=4", "?page=0", "?page=x", "?page=", "pinned/", "pinned/?q=none"].map(
        (rest) => get(`/notes/${rest}`),
      ),
    ),
    "a row is found by key or slug, and a template cannot change it": scenario(
      ...["1", "2", "9", "note-1", "note-5"].map((key) => get(`/notes/${key}/`)),
    ),
    "rows are made, changed and deleted through forms": scenario(
      get("/notes/new/"),
      post("/notes/new/"),
      post("/notes/new/", { ...NOTE, readers: "2" }),
      post("/notes/new/", NOTE),
      get("/notes/1/edit/"),
      post("/notes/1/edit/", { ...NOTE, slug: "note-1", title: "Changed" }),
      get("/notes/1/delete/"),
      post("/notes/1/delete/"),
      { request: { method: "DELETE", url: "/notes/2/delete/" } },
      { request: { method: "OPTIONS", url: "/notes/new/" } },
    ),
    "a model form takes its own labels, widgets and messages": scenario(
      ...["/shelves/check/", "/shelves/new/"].flatMap((url) => [
        get(url),
        post(url, { name: "Top" }),
        post(url, { name: "Side", sure: "on" }),
      ]),
    ),
    "a stored file is served": { steps: [upload("/papers/new/", "é 1.txt"), get("/media/papers/2030/01/é_1.txt")] },
    "an upload is stored under a safe name and kept": scenario(
      post("/papers/new/"),
      upload("/papers/new/", "my résumé (1).txt"),

      get("/papers/1/"),
      post("/papers/1/"),
      upload("/papers/1/", "empty.txt", ""),
      upload("/papers/1/", "../next.txt"),
    ),
    "a view that lacks a setting says which": scenario(
      ...["list", "detail", "create", "fields", "template"].map((name) => get(`/broken/${name}/`)),
      post("/broken/success/", { name: "Side" }),
    ),
  },
  generated: {
    "file names": {
      cases: fc
        .array(pick("a", "é", "😀", " ", ".", "..", "/", "\\", ".txt", ".tar.gz", "%", "?", "-", "longer than most"), {
          minLength: 1,
          maxLength: 4,
        })
        .map((parts) => ({ probe: "store", input: parts.join("") })),
      quick: 100,
    },
    "model forms": {
      cases: fc
        .array(fc.tuple(pick("/notes/new/", "/notes/1/edit/"), noteForm), { minLength: 3, maxLength: 6 })
        .map((posts) => scenario(...posts.map(([url, form]) => post(url, form)))),
      quick: 3,
    },
    logins: {
      cases: fc
        .array(
          fc.oneof(
            pick("ada", "bo", "root", "gone").map((name) => enter(name)),
            pick(...GUARDED),
            pick(get("/leave/"), get("/remember/"), get("/me/"), { wait: 1_209_601 }, { restartBrowser: true }),
          ),
          { minLength: 4, maxLength: 10 },
        )
        .map((steps) => scenario(...steps, get("/me/"))),
      quick: 3,
    },
  },
};

export default suite;
