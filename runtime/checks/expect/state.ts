import { unzlibSync } from "fflate";
import { decodeUtf8, fromBase64 } from "../../protocol/bytes";
import type { Mail, ServerState, StoredSession, Table } from "../../protocol/state";
import { lifetimeOf, type Observation } from "../observation";
import type { Mismatch } from "../results";
import type { Expect } from "../schema";
import { compare } from "./match";
import { parseJson, valueAt } from "./response";
import { compareRows } from "./rows";
import { show } from "./wording";

const STATE_KEYS = ["session", "sessions", "sessionEngine", "tables", "files", "outbox", "cache"] as const;

export function rowsOf({ columns, rows }: Table): Record<string, unknown>[] {
  return rows.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
}

export async function judgeState(expect: Expect, observation: Observation): Promise<Mismatch[]> {
  if (STATE_KEYS.every((key) => expect[key] === undefined)) return [];
  const state = await observation.state();
  if (!state) return [{ subject: "the project", expected: "to load", actual: "an error" }];
  const { now } = observation.clock;
  const sessions = state.sessions.map(({ key, data, expires }) => {
    return { key, data: parseJson(data), lifetime: lifetimeOf(expires, now) };
  });
  const cache = state.cache.map((entry) => ({ ...entry, lifetime: lifetimeOf(entry.expires, now) }));
  return [
    ...judgeSession(expect.session, currentSession(state, observation), now),
    ...compareRows("the stored sessions", "session", sessions, expect.sessions),
    ...compare("the session engine", state.sessionEngine, expect.sessionEngine),
    ...Object.entries(expect.tables ?? {}).flatMap(([name, matcher]) => {
      const table = state.tables.find((one) => one.name === name);
      const names = show(state.tables.map((one) => one.name).join(", ") || undefined);
      if (!table) return [{ subject: "the database", expected: `to have the table \`${name}\``, actual: names }];
      return compareRows(`the rows of \`${name}\``, "row", rowsOf(table), matcher, { total: table.rowCount });
    }),
    ...compareRows("the stored files", "file", state.files, expect.files),
    ...compareRows("the mail in the outbox", "message", state.outbox.map(asReceived), expect.outbox),
    ...compareRows("the cache's entries", "entry", cache, expect.cache),
  ];
}

/** A `Reply-To` that is given among a message's extra headers goes out in place of its `reply_to`. */
function asReceived(mail: Mail): Mail {
  const header = mail.headers.find(([name]) => name === "Reply-To");
  return header ? { ...mail, replyTo: [header[1]] } : mail;
}

/** The live session that the visitor's cookie stands for. */
function currentSession(state: ServerState, { visitor, clock }: Observation): StoredSession | undefined {
  const cookie = visitor.jar.list().findLast(({ name }) => name === state.sessionCookieName);
  if (!cookie) return undefined;
  if (state.sessionEngine !== "signed_cookies") {
    return state.sessions.find(({ key, expires }) => key === cookie.value && (expires === null || expires > clock.now));
  }
  try {
    // The cookie is the data: URL-safe base64 before the first colon, compressed when it starts with a dot.
    const [payload = ""] = cookie.value.split(":");
    const bytes = fromBase64(payload.replace(/^\./, "").replaceAll("-", "+").replaceAll("_", "/"));
    const data = decodeUtf8(payload.startsWith(".") ? unzlibSync(bytes) : bytes);
    return { key: cookie.value, data, expires: cookie.expires };
  } catch {
    return undefined;
  }
}

function judgeSession(matcher: Expect["session"], session: StoredSession | undefined, now: number): Mismatch[] {
  if (matcher === undefined) return [];
  if (matcher === null) {
    return session ? [{ subject: "the visitor", expected: "to have no session", actual: show(session.data) }] : [];
  }
  if (!session) return [{ subject: "the visitor", expected: "to have a saved session", actual: "none" }];
  const data = parseJson(session.data);
  return [
    ...compare("the session's key", session.key, matcher.key),
    ...compare("the seconds left to the session", lifetimeOf(session.expires, now), matcher.lifetime),
    ...compare("the names in the session", Object.keys(data ?? {}).sort(), matcher.keys),
    ...Object.entries(matcher.data ?? {}).flatMap(([path, wanted]) =>
      compare(path ? `\`${path}\` in the session` : "the session's data", valueAt(data, path), wanted, { typed: true }),
    ),
  ];
}
