import { deepStrictEqual } from "node:assert";
import { type Call, date } from "../generators/calls";
import {
  act,
  cacheAndSignedCookiesCase,
  ENGINES,
  messagesCase,
  noise,
  sessionCase,
  signerCase,
} from "../generators/sessions";
import type { Case, Extra, ScenarioCase, Suite } from "../harness";

const session = (...calls: Call[]) => act({ session: calls });
const STORE = session(["[]=", ["a", "é"]]);
const READ = session(["items"], [".", ["session_key"]]);

function onEachEngine(steps: ScenarioCase["steps"], also: Extra[] = []): Case[] {
  return ENGINES.map((files) => ({ steps, files, also }));
}

export default {
  written: {
    "a session is stored, read, moved to a new key and flushed": onEachEngine(
      [STORE, READ, session(["cycle_key"]), READ, session(["flush"]), READ, STORE],
      ["trace", "sql", "state"],
    ),
    "a change inside a stored list is not saved": { steps: [act({ append: 1 }), act({ append: 2 }), READ] },
    "a value that JSON lacks fails on the way out": {
      steps: [session(["[]=", ["a", date(0)]]), READ],
      also: ["state"],
    },
    "expired rows stay until they are cleared": {
      steps: [session(["set_expiry", [60]]), { wait: 61 }, READ, session(["clear_expired"])],
      also: ["sql", "state"],
    },
    "a session deleted during its request is a bad request": { steps: [STORE, session(["[]=", ["b", 1]], ["delete"])] },
    "the cookie takes its name and flags from the settings": {
      steps: [
        act({ settings: { SESSION_COOKIE_NAME: "visit", SESSION_COOKIE_SECURE: true }, session: [["[]=", ["a", 1]]] }),
      ],
    },
    "a message is shown once": {
      steps: [act({ messages: [[25, "<Saved>", "wide"]] }), act({ page: true }), act({ page: true })],
    },
    "a loop over no messages sends no cookie": {
      steps: [
        act({ settings: { MESSAGE_STORAGE: "django.contrib.messages.storage.cookie.CookieStorage" } }),
        act({ page: true }),
      ],
    },
    "messages that overflow the cookie go to the session": {
      steps: [
        act({ messages: [1, 2, 3, 4].map((seed) => [20, noise(seed, 1200), ""]) }),
        READ,
        act({ page: true }),
        READ,
      ],
    },
    "the inspector shows the cache": {
      steps: [
        act({
          cache: [
            ["set", ["b", [1, "é"], 60]],
            ["set", ["a", 1, null]],
          ],
        }),
      ],
      also: ["state"],
    },
  },
  relayed: {
    "what one engine signs, the other accepts, unless it was changed": async (ask) => {
      const value = { cart: ["tea", "é😀", 2.5, null], note: noise(1, 600) };
      for (const [signer, reader] of [
        ["mini", "django"],
        ["django", "mini"],
      ] as const) {
        const signed = await ask(signer, { probe: "sign", input: value });
        deepStrictEqual(await ask(reader, { probe: "unsign", input: signed }), [value, value, value]);
        const changed = await ask(reader, { probe: "unsign", input: { ...signed, cookie: ` ${signed.cookie}` } });
        deepStrictEqual(changed.error, "BadSignature");
      }
    },
  },
  generated: {
    signing: { cases: signerCase.map((input) => ({ probe: "signer", input })), quick: 150 },
    "session operations with the clock moving": { cases: sessionCase, quick: 10 },
    messages: { cases: messagesCase, quick: 3 },
    "the cache and signed cookies": { cases: cacheAndSignedCookiesCase, quick: 3 },
  },
} satisfies Suite;
