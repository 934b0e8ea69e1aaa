import type { ReactNode } from "react";
import { Notice } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function RefusalNotice({ reason }: { reason: string }): ReactNode {
  return (
    <Notice tone="bad" role="alert" className="rounded-md">
      <Ticked text={reason} /> Nothing was changed.
    </Notice>
  );
}
