import { wraps } from "../functools";
import { HttpResponseBase } from "../http";
import { onRequestStarted } from "../lifecycle/request-hooks";
import { RuntimeError } from "../python/errors";
import { checkKeywords } from "../python/keywords";
import { traced, tracedDecorator } from "../trace";
import { connection } from "./connection";
import { TransactionManagementError } from "./errors";

export { TransactionManagementError };

export type AtomicOptions = {
  /** False makes an inner block part of the outer one: if it fails, the whole transaction is lost. */
  savepoint?: boolean;
  /** True refuses to run inside another atomic block. */
  durable?: boolean;
};

type AnyFunction = (...args: never[]) => unknown;
type Block = { savepoint: string | null; callbacks: (() => void)[] };

const blocks: Block[] = [];
let savepointCount = 0;
let hasServed = false;
onRequestStarted(() => {
  hasServed = true;
});

function enter({ savepoint = true, durable = false }: AtomicOptions): void {
  if (durable && blocks.length > 0) {
    throw new RuntimeError("A durable atomic block cannot be nested within another atomic block.");
  }
  const name = blocks.length > 0 && savepoint && !connection.needsRollback ? `"s_x${++savepointCount}"` : null;
  if (blocks.length === 0) connection.execute("BEGIN");
  else if (name) connection.execute(`SAVEPOINT ${name}`);
  blocks.push({ savepoint: name, callbacks: [] });
  connection.inAtomicBlock = true;
}

function leave(failed: boolean): void {
  const block = blocks.pop() as Block;
  const outer = blocks.at(-1);
  const undo = failed || connection.needsRollback;
  connection.inAtomicBlock = outer !== undefined;
  connection.needsRollback = undo && outer !== undefined && block.savepoint === null;
  if (outer) {
    if (block.savepoint && undo) connection.execute(`ROLLBACK TO SAVEPOINT ${block.savepoint}`);
    if (block.savepoint) connection.execute(`RELEASE SAVEPOINT ${block.savepoint}`);
    if (!undo) outer.callbacks.push(...block.callbacks);
  } else if (undo) {
    connection.execute("ROLLBACK");
  } else {
    commit();
    for (const callback of block.callbacks) callback();
  }
}

function commit(): void {
  try {
    connection.execute("COMMIT");
  } catch (error) {
    // Foreign keys are checked at the commit, and SQLite keeps the transaction open when one fails.
    connection.execute("ROLLBACK");
    throw error;
  }
}

function runAtomically<Result>(work: () => Result, options: AtomicOptions): Result {
  enter(options);
  let result: Result;
  try {
    result = work();
  } catch (error) {
    leave(true);
    throw error;
  }
  if (!(result instanceof Promise)) {
    leave(false);
    return result;
  }
  return result.then(
    (value: unknown) => {
      leave(false);
      return value;
    },
    (error: unknown) => {
      leave(true);
      throw error;
    },
  ) as Result;
}

/** @internal */
export function wrapAtomically(work: AnyFunction, options: AtomicOptions): AnyFunction {
  return wraps(work, function (this: unknown, ...args: never[]) {
    return runAtomically(() => traced(work).apply(this, args), options);
  });
}

function decorate(work: AnyFunction, options: AtomicOptions): AnyFunction {
  return tracedDecorator("atomic", wrapAtomically(work, options));
}

/** `length` does not count rest and default parameters, so the function's text is asked as well. */
function takesParameters(work: AnyFunction): boolean {
  return work.length > 0 || !/^[^(]*\(\s*\)/.test(Function.prototype.toString.call(work));
}

/** A view that leaves out `request` looks like a block. It gives itself away by answering while no request is there. */
function refuseView(result: unknown): unknown {
  if (hasServed || !(result instanceof HttpResponseBase)) return result;
  throw new TypeError(
    "transaction.atomic runs a function without parameters at once. Give this view its `request` parameter.",
  );
}

/**
 * Makes several writes succeed or fail together. An exception that leaves the block undoes them all.
 *
 * A function without parameters runs at once, like Python's `with transaction.atomic():`
 *
 *     transaction.atomic(() => { payer.save(); payee.save(); });
 *
 * A function with parameters, such as a view, is wrapped, like `@transaction.atomic`:
 *
 *     export const transfer = transaction.atomic((request: HttpRequest) => { … });
 *
 * `transaction.atomic()` returns a decorator that wraps any function.
 */
export function atomic<Result>(block: () => Result, options?: AtomicOptions): Result;
export function atomic<Work extends AnyFunction>(work: Work, options?: AtomicOptions): Work;
export function atomic(options?: AtomicOptions): <Work extends AnyFunction>(work: Work) => Work;
export function atomic(first?: AnyFunction | AtomicOptions, second: AtomicOptions = {}): unknown {
  const options = typeof first === "function" ? second : (first ?? {});
  checkKeywords("atomic", options, ["savepoint", "durable"], ["using"]);
  if (typeof first !== "function") return (work: AnyFunction) => decorate(work, options);
  return takesParameters(first) ? decorate(first, options) : runAtomically(() => refuseView(first()), options);
}

/** Calls `callback` once the transaction has been committed, or never if it is undone. Outside one, calls it now. */
export function onCommit(callback: () => void): void {
  if (typeof callback !== "function") throw new TypeError("on_commit()'s callback must be a callable.");
  const block = blocks.at(-1);
  if (block) block.callbacks.push(callback);
  else callback();
}

function requireBlock(): void {
  if (blocks.length === 0) {
    throw new TransactionManagementError("The rollback flag doesn't work outside of an 'atomic' block.");
  }
}

/** Whether the innermost atomic block will be undone when it ends. */
export function getRollback(): boolean {
  requireBlock();
  return connection.needsRollback;
}

/** With `true`, undoes the innermost atomic block when it ends, with no exception. */
export function setRollback(rollback: boolean): void {
  requireBlock();
  connection.needsRollback = rollback;
}

/** Exempts a view from `ATOMIC_REQUESTS`. */
export function nonAtomicRequests<View extends AnyFunction>(view: View): View {
  return Object.assign(view, { nonAtomicRequests: true });
}

/** @internal Undoes a transaction that a request left open, as closing Django's connection does. */
export function abandonTransaction(): void {
  if (blocks.length === 0) return;
  blocks.length = 0;
  connection.inAtomicBlock = connection.needsRollback = false;
  connection.quietly(() => connection.execute("ROLLBACK"));
}
