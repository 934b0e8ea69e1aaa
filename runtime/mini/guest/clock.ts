import type { ClockReading } from "../../protocol/http";

/** Replaces `Date` with one that shows the visitor's time, and returns the function that sets it. */
export function installClock(): (reading: ClockReading) => void {
  const RealDate = Date;
  const elapsed = performance.now.bind(performance);
  let clock: ClockReading = { now: RealDate.now(), frozen: false };
  let setAt = elapsed();
  const now = (): number => Math.floor(clock.frozen ? clock.now : clock.now + elapsed() - setAt);

  RealDate.now = now;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
    apply: () => new RealDate(now()).toString(),
  });
  RealDate.prototype.constructor = globalThis.Date;

  return (reading) => {
    clock = reading;
    setAt = elapsed();
  };
}
