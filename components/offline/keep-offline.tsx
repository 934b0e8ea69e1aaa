"use client";

import { usePathname } from "next/navigation";
import { useEffect } from "react";
import { keepOpenedPage } from "@/runtime/offline/keep-opened-page";

/** Saves each page that has a workbench as it is opened. */
export function KeepOffline(): null {
  const hasWorkbench = /^\/(learn\/|playground\/|reference\/.)/;
  const pathname = usePathname();
  const wanted = hasWorkbench.test(pathname) ? pathname : null;
  useEffect(() => (wanted ? keepOpenedPage() : undefined), [wanted]);
  return null;
}
