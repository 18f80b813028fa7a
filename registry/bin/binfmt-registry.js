#!/usr/bin/env node
import { existsSync } from "node:fs";

// Only a fresh clone has no bundle; the package ships with one.
if (!existsSync(new URL("../dist/main.js", import.meta.url))) {
  (await import("../../scripts/workspace.mjs")).ensureBuilt("registry");
}
await import("../dist/main.js");
