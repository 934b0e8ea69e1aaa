import type { Code } from "mdast";
import type { PageContext } from "./element";

/** Nothing in a fence may be made up: it quotes a demo's output, unless it is a shell command or a diagram. */
export function checkFence(fence: Code, page: PageContext): void {
  fence.meta &&= fence.meta.trim();
  if (fence.lang === "sh" || fence.meta === "diagram") return;
  const demo = /^from=(\S+)$/.exec(fence.meta ?? "")?.[1];
  if (!demo) {
    throw page.fault(
      fence,
      "a fence must name the demo whose output it quotes (```http from=name); take code from a file with <Code>",
    );
  }
  if (!Object.hasOwn(page.demos, demo))
    throw page.fault(fence, `no <Send> or <Predict> above plays the demo "${demo}"`);
  // An ellipsis stands for what differs from run to run, or does not matter.
  const lines = fence.value.split(/\n|…/).map((line) => line.trim());
  page.quotes.push({
    demo,
    lines: lines.filter(Boolean),
    line: fence.position?.start.line ?? 1,
    language: page.language,
  });
}
