const KEEP_MS = 60_000;

/** Hands `blob` to the browser as a download. */
export function saveAs(blob: Blob, name: string): void {
  // Without a type, a browser may guess one and change the name's extension to match.
  const href = URL.createObjectURL(blob.type ? blob : blob.slice(0, blob.size, "application/octet-stream"));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
