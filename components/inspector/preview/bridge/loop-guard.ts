import { defineValue } from "./define";
import { LOOP_GUARD } from "./rewrite-script";

const LIMIT_MS = 3000;
const TURNS_BETWEEN_LOOKS = 1024;

/** A frame cannot be ended from outside as a worker can, and it may share its thread with the site. */
export function installLoopGuard(): void {
  let busySince: number | null = null;
  let turns = 0;
  let overdue = false;

  defineValue(window, LOOP_GUARD, () => {
    if (busySince === null) {
      busySince = performance.now();
      setTimeout(() => {
        busySince = null;
        overdue = false;
      });
    }
    if (++turns % TURNS_BETWEEN_LOOKS === 0) overdue ||= performance.now() - busySince > LIMIT_MS;
    if (overdue) throw new RangeError(`A loop in this page ran for ${LIMIT_MS / 1000} seconds and was stopped.`);
  });
}
