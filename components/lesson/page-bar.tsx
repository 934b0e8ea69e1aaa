import { ChevronDown, ChevronLeft, ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { MenuPopover } from "@/components/site/menu-popover";
import { buttonStyle } from "@/components/ui/button-style";

export type Neighbours = Partial<Record<"previous" | "next", { href: string; title: string }>>;

type Props = Neighbours & { section: string; title: string; menuLabel: string; children: ReactNode };

/** Says where the reader is, and opens `children` as the menu of other pages. */
export function PageBar({ section, title, menuLabel, previous, next, children }: Props): ReactNode {
  const steps = [
    { word: "Previous", page: previous, Icon: ChevronLeft },
    { word: "Next", page: next, Icon: ChevronRight },
  ];
  return (
    <div className="flex h-10 shrink-0 items-center gap-0.5 border-b bg-panel px-2">
      <button
        type="button"
        popoverTarget="page-menu"
        aria-label={`${menuLabel} menu`}
        className="mr-auto flex h-7 min-w-0 items-center gap-1.5 rounded-md px-2 text-sm hover:bg-sunken"
      >
        <span className="shrink-3 truncate text-muted">{section}</span>
        <span className="text-line-strong">/</span>
        <span className="truncate font-medium text-ink">{title}</span>
        <ChevronDown aria-hidden className="size-3.5 shrink-0 text-muted" />
      </button>
      <MenuPopover
        id="page-menu"
        label={menuLabel}
        className="top-23 left-2 max-h-[calc(100dvh-7rem)] w-96 max-w-[calc(100vw-1rem)]"
      >
        {children}
      </MenuPopover>
      {steps.map(({ word, page, Icon }) =>
        page ? (
          <Link
            key={word}
            href={page.href}
            prefetch={false}
            aria-label={`${word} page`}
            title={page.title}
            className={buttonStyle({ variant: "ghost", size: "icon" })}
          >
            <Icon aria-hidden />
          </Link>
        ) : (
          <Icon key={word} aria-hidden className="m-1.5 size-4 shrink-0 text-line-strong/50" />
        ),
      )}
    </div>
  );
}
