import type { ReactNode } from "react";
import { ToggleButton, ToggleButtonGroup } from "react-aria-components";

type Props<Value> = {
  label: string;
  value: Value;
  options: readonly (readonly [value: Value, text: ReactNode])[];
  onChange(value: NoInfer<Value>): void;
};

/** One of a few, as a row of small buttons. */
export function Choice<Value extends string>({ label, value, options, onChange }: Props<Value>): ReactNode {
  return (
    <ToggleButtonGroup
      aria-label={label}
      disallowEmptySelection
      selectedKeys={[value]}
      onSelectionChange={([key]) => onChange(key as Value)}
      className="flex min-w-0 flex-wrap gap-0.5 font-sans"
    >
      {options.map(([id, text]) => (
        <ToggleButton
          key={id}
          id={id}
          className="flex h-6 items-center gap-1.5 whitespace-nowrap rounded-md border border-transparent px-2 font-medium text-muted text-xs -outline-offset-2 hover:text-ink data-selected:border-line data-selected:bg-sunken data-selected:text-ink"
        >
          {text}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
