import { createContext, useContext, useSyncExternalStore } from "react";
import type { InspectorState } from "./store/state";
import type { InspectorStore } from "./store/store";

export const InspectorContext = createContext<InspectorStore | null>(null);

export function useInspector(): InspectorStore {
  const store = useContext(InspectorContext);
  if (!store) throw new Error("This component belongs inside <Inspector>.");
  return store;
}

export function useInspectorState<Value>(select: (state: InspectorState) => Value): Value {
  const store = useInspector();
  return useSyncExternalStore(store.onRedraw, () => select(store.getState()));
}
