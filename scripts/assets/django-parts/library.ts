import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { ROOT } from "../../paths";
import type { Files } from "./wheels";

const ADAPTER = join(ROOT, "runtime", "django", "adapter");
const SITE_PACKAGES = "usr/lib/site-packages/";

const LEFT_OUT = [
  /\/$|\.dist-info\/|\.po$/,
  /\/locale\/(?!en\/|__init__)/,
  /^django\/contrib\/(admin|admindocs|gis|postgres|flatpages|redirects|sitemaps|syndication)\//,
  /^django\/db\/backends\/(mysql|oracle|postgresql)\//,
  /^django\/(conf\/\w+_template|forms\/jinja2)\//,
  /^tzdata\/(?!zoneinfo\/)|^tzdata\/.*\.(py|tab|zi)$/,
];

/** The wheels' files where the engine's Python looks for them. The time zones go where a server has them. */
export function placeWheels(wheels: Files): Files {
  const kept = Object.entries(wheels).filter(([path]) => !LEFT_OUT.some((pattern) => pattern.test(path)));
  const place = (path: string) =>
    path.startsWith("tzdata/") ? path.replace("tzdata", "usr/share") : SITE_PACKAGES + path;
  return Object.fromEntries(kept.map(([path, bytes]) => [place(path), bytes]));
}

export function readAdapter(): Files {
  const paths = readdirSync(ADAPTER, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".py"));
  return Object.fromEntries(
    paths.sort().map((path) => [SITE_PACKAGES + path.replaceAll("\\", "/"), readFileSync(join(ADAPTER, path))]),
  );
}

/** The same files always give the same bytes, and so the same hashed name. */
export function zipFiles(files: Files): Uint8Array {
  return zipSync(files, { level: 6, mtime: new Date(2025, 0, 1) });
}

export function collectLicences(wheels: Files): string {
  const texts = Object.entries(wheels)
    .filter(([path]) => /\.dist-info\/.*(LICENSE|AUTHORS)/.test(path))
    .map(([path, bytes]) => `==== ${path} ====\n\n${decodeUtf8(bytes)}`);
  return [readFileSync(join(ROOT, "runtime", "django", "NOTICE.txt"), "utf8"), ...texts].join("\n\n");
}
