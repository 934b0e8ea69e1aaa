import type { FormEvent, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Checkbox } from "@/components/ui/fields";
import type { Conflict } from "@/progress/transfer/merge-progress";
import { LANGUAGE_NAMES } from "@/runtime/protocol/project";

type Props = {
  conflicts: Conflict[];
  titles: Map<string, string>;
  /** Is given the keys of the work to replace, or null to import nothing. */
  onAnswer(replace: Set<string> | null): void;
};

function when(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function ConflictsDialog({ conflicts, titles, onAnswer }: Props): ReactNode {
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    onAnswer(new Set(new FormData(event.currentTarget).keys()));
  }

  return (
    <Dialog title="Some of your code is newer here" onClose={() => onAnswer(null)}>
      <form onSubmit={submit} className="grid grid-cols-1 gap-4">
        <p>Your code stays unless you tick it. The version that you do not choose is kept under “Earlier versions”.</p>
        <fieldset className="min-w-0">
          <legend className="mb-1.5 font-medium text-ink text-sm">Replace with the file's older code</legend>
          <div className="divide-y rounded-lg border">
            {conflicts.map(({ key, id, language, hereAt, fileAt }) => (
              <Checkbox key={key} name={key} className="flex! gap-3! px-3 py-2">
                <span className="wrap-anywhere min-w-0 flex-1">
                  <span className="block font-medium text-ink">
                    {titles.get(id) ?? id} ({LANGUAGE_NAMES[language]})
                  </span>
                  <span className="block text-muted text-xs">
                    Here: {when(hereAt)}. In the file: {when(fileAt)}.
                  </span>
                </span>
              </Checkbox>
            ))}
          </div>
        </fieldset>
        <div className="flex justify-end gap-2">
          <Button onPress={() => onAnswer(null)}>Cancel</Button>
          <Button type="submit" variant="primary">
            Import
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
