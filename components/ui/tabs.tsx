import type { ReactNode } from "react";
import * as Aria from "react-aria-components";

type Styled<Props> = Omit<Props, "className"> & { className?: string };

export function Tabs({ className = "", ...props }: Styled<Aria.TabsProps>): ReactNode {
  return <Aria.Tabs {...props} className={`flex min-h-0 min-w-0 flex-col ${className}`} />;
}

export function TabList({ className = "", ...props }: Styled<Aria.TabListProps<object>>): ReactNode {
  return <Aria.TabList {...props} className={`flex min-w-0 overflow-x-auto [scrollbar-width:none] ${className}`} />;
}

export function Tab({ className = "", ...props }: Styled<Aria.TabProps>): ReactNode {
  return (
    <Aria.Tab
      {...props}
      className={`flex h-9 shrink-0 cursor-pointer items-center gap-1.5 whitespace-nowrap border-transparent border-y-2 px-3 font-medium text-muted text-sm -outline-offset-2 hover:text-ink data-selected:border-b-accent data-selected:text-ink [&_svg]:size-3.5 ${className}`}
    />
  );
}

export function TabPanel({ className = "", ...props }: Styled<Aria.TabPanelProps>): ReactNode {
  return <Aria.TabPanel {...props} className={`min-h-0 flex-1 -outline-offset-2 data-inert:hidden ${className}`} />;
}

/**
 * One panel for all the tabs, given the chosen tab's `id`, so that what it holds stays mounted. React Aria would keep
 * the element's first id, and the chosen tab's `aria-controls` would name nothing.
 */
export function SharedTabPanel(props: Styled<Aria.TabPanelProps>): ReactNode {
  return (
    <TabPanel
      {...props}
      render={(dom) => <div {...dom} id={dom["aria-labelledby"]?.replace("-tab-", "-tabpanel-")} />}
    />
  );
}
