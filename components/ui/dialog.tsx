import { X } from "lucide-react";
import type { ReactNode } from "react";
import * as Aria from "react-aria-components";
import { Button } from "./button";

type Props = { title: string; onClose(): void; wide?: boolean; children: ReactNode };

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, wide = false, children }: Props): ReactNode {
  return (
    <Aria.ModalOverlay
      isOpen
      isDismissable
      onOpenChange={onClose}
      className="fixed inset-0 z-50 flex items-center justify-center bg-black/45 p-3"
    >
      <Aria.Modal className={`w-full rounded-xl border bg-raised shadow-pop ${wide ? "max-w-6xl" : "max-w-lg"}`}>
        <Aria.Dialog className="flex max-h-[calc(100dvh-2rem)] flex-col outline-none">
          <div className="flex items-center justify-between gap-4 border-b py-2.5 pr-3 pl-5">
            <Aria.Heading slot="title" className="font-semibold text-base text-ink">
              {title}
            </Aria.Heading>
            <Button variant="ghost" size="icon" aria-label="Close" onPress={onClose}>
              <X aria-hidden />
            </Button>
          </div>
          <div className="min-h-0 overflow-auto p-5 text-md">{children}</div>
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  );
}
