export function lessonPath(slug: string): string {
  return `/learn/${slug}/`;
}

export function referencePath(slug: string): string {
  return `/reference/${slug}/`;
}
