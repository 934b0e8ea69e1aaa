/** The absolute URL of a path under the site's root, which is not the host's root when built with `BASE_PATH`. */
export function siteUrl(path: string): string {
  return `${location.origin}${process.env.NEXT_PUBLIC_BASE_PATH ?? ""}/${path}`;
}
