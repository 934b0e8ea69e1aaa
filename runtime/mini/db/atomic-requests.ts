import { settings } from "../conf";
import { untraced } from "../trace";
import { importModule } from "../utils/module_loading";

/** The view inside a transaction if `ATOMIC_REQUESTS` is set, and otherwise the view itself. */
export function makeViewAtomic<View extends (...args: never[]) => unknown>(view: View): View {
  if (!settings.DATABASES.default?.ATOMIC_REQUESTS || "nonAtomicRequests" in view) return view;
  const { wrapAtomically } = importModule<typeof import("./transaction")>("django.db.transaction");
  return untraced(wrapAtomically(view, {})) as View;
}
