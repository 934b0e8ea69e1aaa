/** Offers `content` as a download. */
export function saveFile(name: string, content: Uint8Array | string, type: string): void {
  const url = URL.createObjectURL(new Blob([content.slice()], { type }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  // The browser reads the URL some time after the click.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
