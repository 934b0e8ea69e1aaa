import type { LayerStep } from "../../protocol/trace";

export type LayerLabel = Pick<LayerStep, "kind" | "name" | "source">;

export function runLayer<Result>(_label: () => LayerLabel, _request: unknown, work: () => Result): Result {
  return work();
}

export function turnBack(_reason: string): void {}
