import { protocolsOf, py } from "./protocols";
import { repr, reprContainer } from "./repr";
import { isText, typeName, WholeFloat } from "./types";

/** Like `repr`, cut to `limit` characters, but it never runs a query, loads a session or calls the learner's code. */
export function peek(value: unknown, limit: number): string {
  let room = limit;
  const show = (member: unknown, depth: number): string => {
    if (room <= 0 || depth > 5) return "…";
    room--;
    const own = protocolsOf(member)[py.peek]?.();
    if (own !== undefined) return own;
    if (protocolsOf(member)[py.unwrap]) return "<SimpleLazyObject>";
    if (isText(member)) return repr(member.slice(0, limit));
    if (member instanceof Uint8Array) return repr(member.subarray(0, limit));
    if (member instanceof Date && Number.isNaN(member.getTime())) return "<Invalid Date>";
    if (typeof member !== "object" || member === null || member instanceof Date || member instanceof WholeFloat) {
      return repr(member);
    }
    return reprContainer(member, (inner) => show(inner, depth + 1)) ?? `<${typeName(member)}>`;
  };
  const text = show(value, 0);
  return text.length > limit ? `${text.slice(0, limit - 1).toWellFormed()}…` : text;
}
