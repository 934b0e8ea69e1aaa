import type { MetadataRoute } from "next";
import { lessonPath, referencePath } from "@/components/site/routes";
import { listReference, readCourse } from "@/course";

export const dynamic = "force-static";

/** A sitemap holds absolute URLs, so the build has to be told where the site will live. */
const ORIGIN = new URL(process.env.SITE_URL || "http://localhost").origin;

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const lessons = (await readCourse()).flatMap((chapter) => chapter.lessons).map(({ slug }) => lessonPath(slug));
  const topics = (await listReference()).map(({ slug }) => referencePath(slug));
  return ["/", ...lessons, "/reference/", ...topics, "/playground/"].map((path) => ({
    url: `${ORIGIN}${process.env.NEXT_PUBLIC_BASE_PATH}${path}`,
  }));
}
