import type { ClockReading } from "../protocol/http";
import type { Language } from "../protocol/project";
import type { ServerState } from "../protocol/state";
import { type Browser, DEFAULT_VISITOR } from "../visitor/browser";
import { RequestError } from "../visitor/request-error";
import type { Exchange } from "../visitor/types";
import { AuthoringError } from "./authoring-error";
import { judge } from "./expect/judge";
import { failureOf, namingErrorStatus, type Strictness, unforeseen } from "./failure";
import { fill, fillUrl, type Scope } from "./inputs/fill";
import { toList, toText } from "./inputs/functions";
import type { Observation } from "./observation";
import type { Failure, Mismatch } from "./results";
import type { Expect, Step } from "./schema";
import type { Wording } from "./schema/step";
import { actLocally, describeRequest, requestOfStep } from "./steps/act";
import { capture } from "./steps/capture";
import { StepBlocked } from "./steps/step-blocked";

/** Where steps are played. */
export type Stage = {
  browser: Browser;
  inspect(clock: ClockReading): Promise<ServerState | null>;
  /** Who acts in a step that names no visitor. */
  visitor?: string;
  /** Chooses between the wordings of a message. */
  language?: Language;
};

/** Plays steps one by one, and keeps what they captured and exchanged. */
export class Player {
  readonly exchanges: Exchange[] = [];
  private readonly sent: string[] = [];
  private readonly chains = new Map<string, Exchange[]>();
  private observation: Observation;
  private stepNumber = 0;

  /** With a null scope, `${` is ordinary text. */
  constructor(
    private readonly stage: Stage,
    private readonly scope: Scope | null,
  ) {
    this.observation = this.observe(stage.visitor ?? DEFAULT_VISITOR);
  }

  /** Null when the step went as expected. */
  async play(step: Step, strictness: Strictness): Promise<Failure | null> {
    this.stepNumber++;
    const place = (): Pick<Failure, "step" | "sent"> => ({ step: this.stepNumber, sent: [...this.sent] });
    try {
      for (const [index, item] of this.rounds(step).entries()) {
        if (step.repeat !== undefined || step.each !== undefined) this.scope?.set("item", item).set("index", index);
        const { mismatches, crashed } = await this.playOnce(step, strictness);
        if (mismatches.length === 0 && !crashed) continue;
        const note = step.message && !crashed ? this.word(step.message) : null;
        return { ...failureOf(this.observation.chain, mismatches, crashed, note), ...place() };
      }
      return null;
    } catch (error) {
      if (!(error instanceof AuthoringError || error instanceof RequestError)) throw error;
      return { kind: "authoring", message: error.message, mismatches: [], problem: null, exchangeId: null, ...place() };
    }
  }

  /** Judges the latest step by further expectations. */
  judge(expect: Expect): Promise<Mismatch[]> {
    return judge(expect, this.observation, this.scope);
  }

  word(wording: Wording): string {
    return toText(this.fill(typeof wording === "string" ? wording : wording[this.stage.language ?? "typescript"]));
  }

  private fill<Template>(template: Template): Template {
    return this.scope ? fill(template, this.scope) : template;
  }

  private rounds({ each, repeat = 1 }: Step): unknown[] {
    if (each !== undefined) return toList(this.fill(each));
    return Array.from({ length: Number(this.fill(repeat)) }, (_, index) => index + 1);
  }

  private async playOnce(step: Step, strictness: Strictness): Promise<{ mismatches: Mismatch[]; crashed: boolean }> {
    const blocked: Mismatch[] = [];
    const unlessBlocked = async <Value>(work: () => Promise<Value>): Promise<Value | undefined> => {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof StepBlocked)) throw error;
        blocked.push(error.mismatch);
        return undefined;
      }
    };

    const chain = await unlessBlocked(() => this.act(step));
    if (!chain) return { mismatches: blocked, crashed: false };
    const { crashed, mismatches } = unforeseen(chain, step.expect, strictness);
    for (const [name, source] of Object.entries(step.capture ?? {})) {
      const value = await unlessBlocked(() => capture(source, this.observation, this.scope ?? new Map()));
      if (value === undefined) break;
      this.scope?.set(name, value);
    }
    try {
      if (step.expect) mismatches.push(...namingErrorStatus(await this.judge(step.expect), chain, step.expect));
    } catch (error) {
      // An expectation may name the very value that could not be captured.
      if (blocked.length === 0 || !(error instanceof AuthoringError)) throw error;
    }
    return { mismatches: mismatches.length > 0 ? mismatches : blocked, crashed };
  }

  /** The exchanges that the step's action made. */
  private async act(written: Step): Promise<Exchange[]> {
    const step = this.fillAction(written);
    const usual = this.stage.visitor ?? DEFAULT_VISITOR;
    const name = toText(step.visitor ?? usual);
    const visitor = this.stage.browser.visitor(name);
    this.observation = this.observe(name);

    const request = requestOfStep(step, visitor);
    const action = request ? describeRequest(request) : actLocally(step, visitor, this.stage.browser);
    if (action) this.sent.push(name === usual ? action : `${action}, as the visitor \`${name}\``);
    const chain = request ? await visitor.send(request) : [];
    if (request) this.chains.set(name, chain);
    this.exchanges.push(...chain);
    this.observation = this.observe(name);
    return chain;
  }

  private fillAction({ expect: _expect, capture: _capture, message: _message, ...action }: Step): Step {
    const step = this.fill(action);
    if (this.scope && step.request && action.request) {
      step.request.url = fillUrl(action.request.url, this.scope);
      if (typeof action.request.form === "string") step.request.form = fillUrl(action.request.form, this.scope);
    }
    return step;
  }

  private observe(name: string): Observation {
    const { browser, inspect } = this.stage;
    const visitor = browser.visitor(name);
    const clock = browser.clock.read();
    this.scope?.set("now", Math.floor(clock.now / 1000));
    let state: Promise<ServerState | null> | undefined;
    const chain = this.chains.get(name) ?? (visitor.page ? [visitor.page] : []);
    return { visitor, chain, clock, state: () => (state ??= inspect(clock)) };
  }
}
