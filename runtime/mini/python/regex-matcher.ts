// Matches by Python's rules, for the patterns on which JavaScript's give another answer.

import { nativeFlags } from "./regex-characters";
import { contains, type Look, type Node, type Parsed, type Repeat, widthOf } from "./regex-tree";

/**
 * Python keeps a turn of a repeat that matches no text, keeps a capture that a later turn skips, and fails a reference
 * to a group that took no part. JavaScript does the opposite each time.
 */
export function needsPythonRules(root: Node): boolean {
  return contains(root, (node) => {
    if (node.kind !== "repeat") return node.kind === "reference";
    return widthOf(node.body)[0] === 0 || (node.max > 1 && contains(node.body, ({ kind }) => kind === "group"));
  });
}

/** `lastStart` is where the latest optional turn began. */
type Turn = { kind: "turn"; repeat: Repeat; done: number; lastStart: number };
type Step = Node | Turn | { kind: "close"; index: number; start: number };
type Steps = { first: Step; rest: Steps } | null;

/** One way of matching: where it stands, what it has captured and what it has yet to match. */
type Attempt = { position: number; captures: (string | undefined)[]; steps: Steps };

function before(rest: Steps, ...steps: Step[]): Steps {
  return steps.reduceRight((later: Steps, first) => ({ first, rest: later }), rest);
}

const lengthAt = (text: string, position: number): number => ((text.codePointAt(position) ?? 0) > 0xffff ? 2 : 1);

function folded(text: string, flags: string): string {
  if (!flags.includes("i")) return text;
  return text.replace(flags.includes("a") ? /[A-Z]/g : /./gsu, (letter) => [...letter.toLowerCase()][0] as string);
}

/** `test`, `search` and the other methods of a RegExp all go through `exec`. */
export class PythonRegExp extends RegExp {
  static override get [Symbol.species](): RegExpConstructor {
    return RegExp;
  }

  readonly #parsed: Parsed;
  readonly #hasReference: boolean;
  readonly #numbers = new Map<Node, number>();
  readonly #leaves = new Map<string, RegExp>();

  constructor(source: string, parsed: Parsed) {
    super(source, nativeFlags(parsed.flags));
    this.#parsed = parsed;
    this.#hasReference = contains(parsed.root, ({ kind }) => kind === "reference");
  }

  override exec(text: string): RegExpExecArray | null {
    const { root, names } = this.#parsed;
    for (let index = 0; index <= text.length; index += lengthAt(text, index)) {
      const found = this.#run(text, { position: index, captures: [], steps: before(null, root) });
      if (!found) continue;
      const captures = names.map((_name, number) => found.captures[number + 1]);
      const named = names.flatMap((name, number) => (name === null ? [] : [[name, captures[number]]]));
      const groups = named.length > 0 ? Object.fromEntries(named) : undefined;
      const texts = [text.slice(index, found.position), ...captures];
      return Object.assign(texts, { index, input: text, groups }) as RegExpExecArray;
    }
    return null;
  }

  /** All that decides whether an attempt can succeed. What it has captured counts only if a reference may read it. */
  #outlook({ position, captures, steps }: Attempt): string {
    const facts: unknown[] = [position, this.#hasReference && captures];
    for (let later = steps; later; later = later.rest) {
      const step = later.first;
      if (step.kind === "close") facts.push(this.#hasReference && [step.start]);
      else if (step.kind !== "turn") facts.push(this.#numberOf(step));
      else {
        const { repeat, done, lastStart } = step;
        const turns = repeat.max === Infinity ? Math.min(done, repeat.min) : done;
        facts.push([this.#numberOf(repeat), turns, lastStart === position]);
      }
    }
    return JSON.stringify(facts);
  }

  #numberOf(node: Node): number {
    if (!this.#numbers.has(node)) this.#numbers.set(node, this.#numbers.size);
    return this.#numbers.get(node) as number;
  }

  /**
   * The attempts wait in an array, so that a long text cannot fill the call stack. A turn that has failed once is not
   * tried again, or `(a*)*b` would take exponential time.
   */
  #run(text: string, first: Attempt): Attempt | null {
    const waiting = [first];
    const tried = new Set<string>();
    for (let attempt = waiting.pop(); attempt; attempt = waiting.pop()) {
      if (!attempt.steps) return attempt;
      if (attempt.steps.first.kind === "turn") {
        const outlook = this.#outlook(attempt);
        if (tried.has(outlook)) continue;
        tried.add(outlook);
      }
      waiting.push(...this.#advance(text, attempt.steps.first, { ...attempt, steps: attempt.steps.rest }).reverse());
    }
    return null;
  }

  /** The ways on from `step`, best first. */
  #advance(text: string, step: Step, attempt: Attempt): Attempt[] {
    const { position } = attempt;
    const via = (...steps: Step[]): Attempt => ({ ...attempt, steps: before(attempt.steps, ...steps) });
    switch (step.kind) {
      case "character":
      case "anchor": {
        const leaf = this.#leaves.get(step.source) ?? new RegExp(step.source, `${this.flags}y`);
        this.#leaves.set(step.source, leaf);
        leaf.lastIndex = position;
        return leaf.test(text) ? [{ ...attempt, position: leaf.lastIndex }] : [];
      }
      case "sequence":
        return [via(...step.parts)];
      case "choice":
        return step.parts.map((part) => via(part));
      case "group":
        return [via(step.body, { kind: "close", index: step.index, start: position })];
      case "close": {
        const captures = [...attempt.captures];
        captures[step.index] = text.slice(step.start, position);
        return [{ ...attempt, captures }];
      }
      case "reference": {
        const wanted = attempt.captures[step.index];
        if (wanted === undefined) return [];
        const [end, { flags }] = [position + wanted.length, this.#parsed];
        return folded(text.slice(position, end), flags) === folded(wanted, flags)
          ? [{ ...attempt, position: end }]
          : [];
      }
      case "look":
        return this.#look(text, step, attempt);
      case "repeat":
        return [via({ kind: "turn", repeat: step, done: 0, lastStart: -1 })];
      case "turn": {
        const { repeat, done, lastStart } = step;
        if (done < repeat.min) return [via(repeat.body, { ...step, done: done + 1 })];
        if (done >= repeat.max || position === lastStart) return [attempt];
        const again = via(repeat.body, { ...step, done: done + 1, lastStart: position });
        return repeat.lazy ? [attempt, again] : [again, attempt];
      }
    }
  }

  #look(text: string, { body, behind, negated }: Look, attempt: Attempt): Attempt[] {
    let { position } = attempt;
    for (let left = behind ? widthOf(body)[0] : 0; left > 0 && position >= 0; left--)
      position -= lengthAt(text, position - 2);
    const found = position < 0 ? null : this.#run(text, { ...attempt, position, steps: before(null, body) });
    if (negated) return found ? [] : [attempt];
    return found ? [{ ...attempt, captures: found.captures }] : [];
  }
}
