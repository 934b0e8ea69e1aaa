import { createContext, useContext } from "react";
import { useStore } from "zustand";
import type { InspectorState } from "./store/state";
import type { InspectorStore } from "./store/store";

export const InspectorContext = createContext<InspectorStore | null>(null);

export function useInspector(): InspectorStore {
  const store = useContext(InspectorContext);
  if (!store) throw new Error("This component belongs inside <Inspector>.");
  return store;
}

export function useInspectorState<Value>(select: (state: InspectorState) => Value): Value {
  return useStore(useInspector(), select);
}
