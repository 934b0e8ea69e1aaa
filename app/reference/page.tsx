import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReferenceIndex } from "@/components/home/reference-index";
import { listReference } from "@/course";

export const metadata: Metadata = {
  title: "Reference",
  description: "Django's view layer for looking up, in Python and TypeScript, with examples that run in place.",
};

export default async function Reference(): Promise<ReactNode> {
  return <ReferenceIndex topics={await listReference()} />;
}
