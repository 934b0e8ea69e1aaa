import { Menu } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { SearchButton } from "@/components/search/search-button";
import { buttonStyle } from "@/components/ui/button-style";
import { Logo } from "./logo";
import { MenuPopover } from "./menu-popover";
import { LanguageSwitch, ThemeToggle } from "./preference-controls";

const SECTIONS = [
  { href: "/#course", name: "Course" },
  { href: "/reference/", name: "Reference" },
  { href: "/playground/", name: "Playground" },
];

function SectionLinks({ className }: { className: string }): ReactNode {
  return SECTIONS.map(({ href, name }) => (
    <Link key={href} href={href} prefetch={false} className={`rounded-md font-medium hover:bg-sunken ${className}`}>
      {name}
    </Link>
  ));
}

export function SiteHeader(): ReactNode {
  return (
    <header className="flex h-13 shrink-0 items-center gap-1 border-b bg-page px-3 sm:gap-2 sm:px-4">
      <Link href="/" prefetch={false} className="mr-auto flex items-center gap-2 rounded-md md:mr-4">
        <Logo />
        <span className="font-semibold text-base text-ink tracking-tight max-[26rem]:sr-only">Roundtrip</span>
      </Link>
      <nav aria-label="Site" className="mr-auto flex gap-1 max-md:hidden">
        <SectionLinks className="px-2.5 py-1 text-md text-muted hover:text-ink" />
      </nav>
      <SearchButton />
      <LanguageSwitch />
      <ThemeToggle />
      <button
        type="button"
        popoverTarget="site-menu"
        aria-label="Site menu"
        className={buttonStyle({ variant: "ghost", size: "icon", className: "size-8 md:hidden" })}
      >
        <Menu aria-hidden />
      </button>
      <MenuPopover id="site-menu" label="Site" className="top-12 right-2 left-auto w-52">
        <SectionLinks className="block px-3 py-2 text-base text-ink" />
      </MenuPopover>
    </header>
  );
}
