import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { LessonPage } from "@/components/lesson/lesson-page";
import { readCourse, readLesson } from "@/course";
import type { LessonSummary } from "@/course/types";

type Props = { params: Promise<{ slug: string }> };

async function listLessons(): Promise<LessonSummary[]> {
  return (await readCourse()).flatMap((chapter) => chapter.lessons);
}

export async function generateStaticParams(): Promise<{ slug: string }[]> {
  return (await listLessons()).map(({ slug }) => ({ slug }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { slug } = await params;
  const { title, description } = (await listLessons()).find((lesson) => lesson.slug === slug) ?? notFound();
  return { title, description };
}

export default async function Learn({ params }: Props): Promise<ReactNode> {
  const { slug } = await params;
  return <LessonPage lesson={await readLesson(slug)} chapters={await readCourse()} />;
}
