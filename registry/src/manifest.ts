import { readFileSync } from "node:fs";

/** This package's own package.json, one folder above both src/ and the bundle in dist/. */
export const manifest: { version: string; dependencies: Record<string, string> } = JSON.parse(
  readFileSync(new URL("../package.json", import.meta.url), "utf8"),
);
