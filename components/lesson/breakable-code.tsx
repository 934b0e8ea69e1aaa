import { createElement, type ReactNode } from "react";

const LONGEST_UNBROKEN = 20;
const JOINT = /(?<=[(|&?])(?![)\s])|(?<=[a-z)]\.)(?=\w)|(?<=\w\/)(?=\w)/;

/** The pieces between which a line may break. Short code, and a single name, stay whole. */
export function breakablePieces(code: string): string[] {
  return code.length > LONGEST_UNBROKEN ? code.split(JOINT) : [code];
}

/** Inline code for a table, where one long call would otherwise squeeze the other columns out of sight. */
export function BreakableCode({ code }: { code: string }): ReactNode {
  const lineBreak = <wbr />;
  const children = breakablePieces(code).flatMap((piece) => [lineBreak, piece]);
  return createElement("code", null, ...children.slice(1));
}
