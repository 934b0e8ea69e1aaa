import type { ReactNode } from "react";
import { HomePage } from "@/components/home/home-page";
import { readCourse, readLesson } from "@/course";

export default async function Home(): Promise<ReactNode> {
  const chapters = await readCourse();
  const first = chapters[0]?.lessons[0];
  return <HomePage chapters={chapters} example={first && (await readLesson(first.slug))} />;
}
