import { ValueError } from "../python/errors";
import { dictEntries, isDict, isIterable, list, tuple } from "../python/values";

/** `[value, label]` pairs, or an object from values to labels. A label that is itself such a list makes a group. */
export type Choices = Iterable<readonly unknown[]> | Readonly<Record<string, unknown>> | (() => Choices);

/** A value with its label, or a group's name with its own choices. */
export type Choice = [value: unknown, label: unknown];

function pairOf(entry: unknown): Choice {
  const members = isIterable(entry) ? list(entry) : null;
  if (members?.length === 2) return members as Choice;
  const problem =
    members && members.length > 2
      ? "too many values to unpack (expected 2)"
      : `not enough values to unpack (expected 2, got ${members?.length ?? 1})`;
  throw Object.assign(new ValueError(problem), {
    advice: 'Each choice is a pair of a value and a label, such as `["s", "Small"]`.',
  });
}

function pairsOf(choices: unknown): Choice[] {
  if (typeof choices === "function") return pairsOf(choices());
  return isDict(choices) ? dictEntries(choices) : list(choices).map(pairOf);
}

/** The choices as they are now: a function among them is called. */
export function readChoices(choices: Choices): Choice[] {
  return pairsOf(choices).map(([value, label]) => {
    const isGroup = Array.isArray(label) || isDict(label) || typeof label === "function";
    return tuple([value, isGroup ? pairsOf(label).map(tuple) : label]);
  });
}

/** The pairs that can be chosen, out of their groups. */
export function flattenChoices(choices: Choice[]): Choice[] {
  return choices.flatMap((choice) => (Array.isArray(choice[1]) ? (choice[1] as Choice[]) : [choice]));
}

/** The first choice, without working out the rest, which may cost a query. */
export function firstChoice(choices: Choices): Choice | undefined {
  if (typeof choices === "function") return firstChoice(choices());
  const [first] = isDict(choices) ? dictEntries(choices) : (choices as Iterable<unknown>);
  return first === undefined ? undefined : pairOf(first);
}
