import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ReferencePage } from "@/components/lesson/reference-page";
import { listReference, readReference } from "@/course";

type Props = { params: Promise<{ topic: string }> };

export async function generateStaticParams(): Promise<{ topic: string }[]> {
  return (await listReference()).map(({ slug }) => ({ topic: slug }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { topic } = await params;
  const { title, description } = (await listReference()).find(({ slug }) => slug === topic) ?? notFound();
  return { title: `${title} (reference)`, description };
}

export default async function Reference({ params }: Props): Promise<ReactNode> {
  const { topic } = await params;
  return <ReferencePage page={await readReference(topic)} topics={await listReference()} />;
}
