import type { ReactNode } from "react";
import * as Aria from "react-aria-components";

export { DialogTrigger, MenuTrigger } from "react-aria-components";

const SURFACE = "max-w-[calc(100vw-1.5rem)] overflow-auto rounded-lg border bg-raised text-sm shadow-pop";

/** Goes after its button, inside a `MenuTrigger`. */
export function Menu(props: Omit<Aria.MenuProps<object>, "className">): ReactNode {
  return (
    <Aria.Popover placement="bottom end" offset={4} className={SURFACE}>
      <Aria.Menu {...props} className="min-w-44 p-1 outline-none" />
    </Aria.Popover>
  );
}

export function MenuItem(props: Omit<Aria.MenuItemProps, "className">): ReactNode {
  return (
    <Aria.MenuItem
      {...props}
      className="flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2.5 text-ink -outline-offset-2 data-focused:bg-sunken data-disabled:opacity-45 [&_svg]:size-4 [&_svg]:text-muted"
    />
  );
}

export function MenuSeparator(): ReactNode {
  return <Aria.Separator className="my-1 border-t" />;
}

/** Goes after its button, inside a `DialogTrigger`. */
export function Popover({ label, children }: { label: string; children: Aria.DialogProps["children"] }): ReactNode {
  return (
    <Aria.Popover placement="bottom end" offset={4} className={SURFACE}>
      <Aria.Dialog aria-label={label} className="p-3 outline-none">
        {children}
      </Aria.Dialog>
    </Aria.Popover>
  );
}
