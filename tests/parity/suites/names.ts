import { deepStrictEqual } from "node:assert";
import { FILTER_NAMES } from "../generators/templates";
import type { Suite } from "../harness";

export default {
  written: {},
  relayed: {
    "each public member of Django's main objects works in mini, or says that it does not": async (ask) => {
      const members = await ask("django", { probe: "members", input: null });
      deepStrictEqual(await ask("mini", { probe: "members", input: members }), []);
    },
    "mini has every built-in tag and filter but debug and lorem, and the generators draw every filter": async (ask) => {
      const builtIns = await ask("django", { probe: "built-ins", input: null });
      deepStrictEqual(
        await ask("mini", { probe: "built-ins", input: builtIns }),
        ["debug", "lorem"].map((name) => `mini has no {% ${name} %} tag; switch to Python to use it.`),
      );
      // `random` has written cases, in which the choice makes no difference.
      deepStrictEqual([...FILTER_NAMES, "random"].sort(), builtIns.filters);
    },
  },
} satisfies Suite;
