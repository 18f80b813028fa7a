import { defineConfig } from "vitest/config";

// Every test talks to real registry processes.
export default defineConfig({ test: { testTimeout: 180_000, hookTimeout: 180_000 } });
