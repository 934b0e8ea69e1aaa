import { type FormEvent, type ReactNode, useId, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/feedback";
import { Input } from "@/components/ui/fields";
import { Ticked } from "@/components/ui/text";

type Props = {
  title: string;
  label: string;
  action: string;
  hint?: string;
  initial?: string;
  /** Returns its objection to the name, or null once it has taken it. */
  onSubmit(name: string): string | null;
  onClose(): void;
};

export function NameDialog({ title, label, action, hint, initial = "", onSubmit, onClose }: Props): ReactNode {
  const [name, setName] = useState(initial);
  const [objection, setObjection] = useState<string | null>(null);
  const hintId = useId();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const found = onSubmit(name);
    if (found) setObjection(found);
    else onClose();
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <form onSubmit={submit} className="grid grid-cols-1 gap-3">
        {/* biome-ignore lint/a11y/noLabelWithoutControl: `Input` is an <input> */}
        <label className="grid gap-1.5 font-medium text-ink text-sm">
          {label}
          <Input
            autoFocus
            value={name}
            aria-invalid={objection !== null}
            aria-describedby={hintId}
            onFocus={(event) => event.target.select()}
            onChange={(event) => {
              setName(event.target.value);
              setObjection(null);
            }}
            className="font-normal"
          />
        </label>
        <p id={hintId} className="text-muted text-sm empty:hidden">
          {hint && <Ticked text={hint} />}
        </p>
        {objection && (
          <Notice tone="bad" role="alert" className="rounded-md">
            <Ticked text={objection} />
          </Notice>
        )}
        <div className="flex justify-end gap-2">
          <Button onPress={onClose}>Cancel</Button>
          <Button type="submit" variant="primary">
            {action}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
