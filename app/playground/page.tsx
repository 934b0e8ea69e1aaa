import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { Playground } from "@/components/playground/playground";
import { PlaygroundLoading } from "@/components/playground/playground-loading";
import { SiteHeader } from "@/components/site/site-header";
import { readPlaygroundTemplates } from "@/course";

export const metadata: Metadata = {
  title: "Playground",
  description: "Write a small Django application in TypeScript or Python, and watch each request go through it.",
};

export default async function PlaygroundPage(): Promise<ReactNode> {
  const templates = await readPlaygroundTemplates();
  return (
    <div className="flex h-dvh flex-col">
      <SiteHeader />
      <Suspense fallback={<PlaygroundLoading />}>
        <Playground templates={templates.map(({ title, description, starter }) => ({ title, description, starter }))} />
      </Suspense>
    </div>
  );
}
