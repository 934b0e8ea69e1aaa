import type { Page, Quote } from "@/course/types";
import { playDemo } from "@/runtime/checks/play-demo";
import type { DemoResult } from "@/runtime/checks/results";
import type { Demo } from "@/runtime/checks/schema";
import { freshStage } from "@/runtime/checks/stage";
import { describeProblem } from "@/runtime/protocol/problem";
import type { Server } from "@/runtime/protocol/server";
import { flattenSteps } from "@/runtime/protocol/trace";
import { exchangeText } from "@/runtime/visitor/http-text";
import type { Exchange } from "@/runtime/visitor/types";
import { failureText } from "../failure-text";
import { indent } from "../terminal";
import type { Verdict } from "./verdict";

const SHOWN_CHARACTERS = 1500;

/** The label of the right choice, by demo. */
export type Answers = Map<string, string>;

/** Plays the page's demos in order, as a learner who reads from top to bottom would. */
export async function proveDemos(page: Page, server: Server): Promise<{ verdicts: Verdict[]; answers: Answers }> {
  const stage = freshStage(page.starter, server);
  const problem = await server.load(stage.browser.clock.read());
  const answers: Answers = new Map();
  if (problem) return { verdicts: [{ subject: "the page's project", faults: [describeProblem(problem)] }], answers };

  const verdicts: Verdict[] = [];
  for (const [name, demo] of Object.entries(page.demos)) {
    const result = await playDemo(demo, stage);
    const quotes = page.quotes.filter(
      (quote) => quote.demo === name && [null, stage.language].includes(quote.language),
    );
    const faults = [
      ...result.failures.map((failure) => `Step ${failure.step} fails:\n${indent(failureText(failure), 2)}`),
      ...predictionFaults(demo, result),
      ...quotes.flatMap((quote) => quoteFaults(page.file, quote, result.exchanges)),
    ];
    verdicts.push({ subject: `the demo ${name}`, faults });
    const [answer, rival] = holdingLabels(demo, result);
    if (answer !== undefined && rival === undefined) answers.set(name, answer);
  }
  return { verdicts, answers };
}

function holdingLabels({ choices = [] }: Demo, { holding }: DemoResult): string[] {
  return choices.filter((_, index) => holding.includes(index)).map(({ label }) => label);
}

function predictionFaults(demo: Demo, result: DemoResult): string[] {
  const labels = holdingLabels(demo, result).map((label) => `"${label}"`);
  if (!demo.choices || labels.length === 1) return [];
  const found = labels.length === 0 ? "none does" : `${labels.join(" and ")} do`;
  return [`Exactly one choice must hold, but ${found}. The last exchange:\n${excerpt(result.exchanges.slice(-1))}`];
}

function quoteFaults(file: string, { lines, line }: Quote, exchanges: Exchange[]): string[] {
  const output = exchanges.map(outputOf).join("\n");
  const missing = lines.filter((text) => !output.includes(text));
  if (missing.length === 0) return [];
  return [`${file}:${line}: the demo does not show\n${indent(missing.join("\n"), 2)}\nIt shows\n${excerpt(exchanges)}`];
}

function outputOf(exchange: Exchange): string {
  const { logs, problem, trace } = exchange.reply;
  return [
    exchangeText(exchange).replaceAll("\r\n", "\n"),
    ...logs.map(({ text }) => text),
    ...(problem ? [describeProblem(problem)] : []),
    ...flattenSteps(trace?.steps ?? []).flatMap((step) => (step.kind === "sql" ? [step.sql] : [])),
  ].join("\n");
}

function excerpt(exchanges: Exchange[]): string {
  const clip = (text: string): string =>
    text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
  return indent(exchanges.map((exchange) => clip(outputOf(exchange))).join("\n\n"), 2);
}
