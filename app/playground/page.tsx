import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SiteHeader } from "@/components/site/site-header";
import { Workbench } from "@/components/workbench/workbench";
import { readPlaygroundStarter } from "@/course";
import { PANELS } from "@/course/types";

export const metadata: Metadata = {
  title: "Playground",
  description: "Write a small Django application in TypeScript or Python, and watch each request go through it.",
};

export default async function Playground(): Promise<ReactNode> {
  const starter = await readPlaygroundStarter();
  const request = { method: "GET", url: "/" };
  return (
    <div className="flex h-dvh flex-col">
      <SiteHeader />
      <Workbench
        spec={{ id: "playground", starter, open: "views", request, panels: [...PANELS] }}
        toolbar={<h1 className="sr-only">Playground</h1>}
      />
    </div>
  );
}
