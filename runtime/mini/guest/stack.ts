/** A frame in one of the scripts that the guest evaluated. */
export type RawFrame = { function: string; origin: "project" | "mini"; script: string; line: number; column: number };

// V8 writes `    at name (url:1:2)` or `    at url:1:2`; Firefox and Safari write `name@url:1:2`.
const FRAME = /^(?:\s+at (?:async )?(?:(.*?) \()?|(.*?)@)roundtrip-(project|mini)\/([\w/.-]+):(\d+):(\d+)\)?$/;

/** The comment that names a script in stacks. */
export function scriptName(origin: RawFrame["origin"], script: string): string {
  return `\n//# sourceURL=roundtrip-${origin}/${script}`;
}

function plainName(name: string): string {
  const bare = name
    .replace(/^(async\*|new |(Object|Module|Function|Proxy)\.)| \[as .*\]$/g, "")
    .replace(/^_(?=[A-Z])/, "");
  return /^(eval|<anonymous>|)$|<$|\.eval$/.test(bare) ? "<anonymous>" : bare;
}

/** Innermost first. Frames of the guest itself and of the JavaScript engine are left out. */
export function parseStack(stack: string, limit = Number.POSITIVE_INFINITY, only?: RawFrame["origin"]): RawFrame[] {
  const frames: RawFrame[] = [];
  for (const text of stack.split("\n")) {
    if (frames.length >= limit) break;
    const match = text.includes(`roundtrip-${only ?? ""}`) ? FRAME.exec(text) : null;
    if (!match) continue;
    const [, v8Name, geckoName, origin, script = "", line, column] = match;
    const name = plainName(v8Name ?? geckoName ?? "");
    frames.push({
      function: name,
      origin: origin as RawFrame["origin"],
      script,
      line: Number(line),
      column: Number(column),
    });
  }
  return frames;
}
