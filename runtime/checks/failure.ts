import { describeProblem, type Problem } from "../protocol/problem";
import { mediaType } from "../visitor/content";
import type { Exchange } from "../visitor/types";
import { sentenceOf, show } from "./expect/wording";
import { problemOf } from "./observation";
import type { Failure, Mismatch } from "./results";
import type { Expect } from "./schema";

/** What fails a step that does not foresee it: nothing but a project that cannot load, a crash too, or any error status. */
export type Strictness = "load" | "crash" | "error-status";

const OPENINGS: Record<Problem["kind"], string> = {
  syntax: "The project could not start.",
  load: "The project could not start.",
  engine: "The engine failed, which is not your code's fault. Try again.",
  exception: "Your code raised an exception.",
  stopped: "Your code had to be stopped.",
};

const WHOLE_BODY = ["the body", "the page's text"];

function isLoadProblem({ kind }: Problem): boolean {
  return kind !== "exception" && kind !== "stopped";
}

function statusesNamedIn(expect: Expect): unknown[] {
  return [expect, ...(expect.anyOf ?? [])]
    .flatMap((branch) => [branch.status, branch.chain].flat())
    .filter((one) => one !== undefined);
}

/** What went wrong in a step's exchanges that its expectations do not speak of. */
export function unforeseen(
  chain: Exchange[],
  expect: Expect = {},
  strictness: Strictness,
): { crashed: boolean; mismatches: Mismatch[] } {
  const branches = [expect, ...(expect.anyOf ?? [])];
  const statuses = statusesNamedIn(expect);
  const namesException = branches.some(({ exception }) => exception);
  const foreseesCrash = namesException || statuses.some((status) => Number(status) >= 500);
  const problem = problemOf(chain);
  if (problem) {
    return {
      crashed: isLoadProblem(problem) ? !namesException : strictness !== "load" && !foreseesCrash,
      mismatches: [],
    };
  }

  const mismatches: Mismatch[] = [];
  const last = chain.at(-1);
  const response = last?.reply.response;
  if (strictness === "error-status" && response && response.status >= 400 && statuses.length === 0 && !namesException) {
    const actual = show(`${response.status} ${response.reason}`);
    mismatches.push({ subject: "the status", expected: "to be below `400`, as `expect` names none", actual });
  }
  if (strictness !== "load" && last?.notFollowed && !branches.some((branch) => branch.chain ?? branch.redirect)) {
    const actual = `no page. ${last.notFollowed.replace(/\.$/, "")}`;
    mismatches.push({ subject: "the redirects", expected: "to lead to a page", actual });
  }
  return { crashed: false, mismatches };
}

/** An error status that the step does not speak of is the likely cause, and the markup of its page says nothing. */
export function namingErrorStatus(mismatches: Mismatch[], chain: Exchange[], expect: Expect = {}): Mismatch[] {
  const response = chain.at(-1)?.reply.response;
  if (!response || response.status < 400 || statusesNamedIn(expect).length > 0) return mismatches;
  const status = show(`${response.status} ${response.reason}`);
  const isPage = mediaType(response.headers) === "text/html";
  return mismatches.map((mismatch, index) => {
    if (isPage && WHOLE_BODY.includes(mismatch.subject)) return { ...mismatch, actual: `a ${status} page` };
    const isSaid = index > 0 || mismatch.actual.includes(status);
    return isSaid ? mismatch : { ...mismatch, actual: `${mismatch.actual}, with the status ${status}` };
  });
}

export function failureOf(
  chain: Exchange[],
  mismatches: Mismatch[],
  crashed: boolean,
  note: string | null,
): Omit<Failure, "step" | "sent"> {
  const problem = problemOf(chain);
  const exchangeId = chain.at(-1)?.id ?? null;
  if (problem && crashed) {
    const kind = isLoadProblem(problem) ? "load" : "crash";
    return { kind, message: `${OPENINGS[problem.kind]}\n${describeProblem(problem)}`, mismatches, problem, exchangeId };
  }
  // The body of an answer with the wrong status is another page altogether, and comparing it only adds noise.
  const [first] = mismatches;
  const telling = first?.subject === "the status" ? [first] : mismatches;
  const message = [...(note ? [note] : []), ...telling.map(sentenceOf)].join("\n");
  return { kind: "mismatch", message, ...(note && { note }), mismatches: telling, problem, exchangeId };
}
