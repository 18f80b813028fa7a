import { defineConfig } from "vitest/config";

// Most tests start the built CLI several times.
export default defineConfig({ test: { testTimeout: 120_000, hookTimeout: 120_000 } });
