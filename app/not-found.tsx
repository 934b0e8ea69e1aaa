import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NotFoundPage } from "@/components/home/not-found-page";
import { listReference, readCourse } from "@/course";

export const metadata: Metadata = { title: "Page not found" };

export default async function NotFound(): Promise<ReactNode> {
  return <NotFoundPage chapters={await readCourse()} topics={await listReference()} />;
}
