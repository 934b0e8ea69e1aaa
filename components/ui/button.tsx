import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps, Tooltip, TooltipTrigger } from "react-aria-components";
import { type ButtonLook, buttonStyle } from "./button-style";

type Props = Omit<ButtonProps, "className"> & ButtonLook;

export function Button({ variant, size, className, ...props }: Props): ReactNode {
  return <AriaButton {...props} className={buttonStyle({ variant, size, className })} />;
}

/** `label` is both the accessible name and the tooltip. */
export function IconButton({ icon: Icon, label, ...props }: Props & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <WithTooltip text={label}>
      <Button variant="ghost" size="icon" aria-label={label} {...props}>
        <Icon aria-hidden />
      </Button>
    </WithTooltip>
  );
}

export function WithTooltip({ text, children }: { text: ReactNode; children: ReactNode }): ReactNode {
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      {children}
      <Tooltip offset={6} className="max-w-72 rounded-md bg-ink px-2 py-1 text-page text-xs">
        {text}
      </Tooltip>
    </TooltipTrigger>
  );
}
