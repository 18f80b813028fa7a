// The root package's scripts: node scripts/run.mjs TASK [ARGUMENTS…]
import { build, ensureBuilt, install, pnpm, runBuilt } from "./workspace.mjs";

// Taken out, so that a program run in this process sees only its own arguments.
const [task] = process.argv.splice(2, 1);
const args = process.argv.slice(2);

function afterInstall(...command) {
  install();
  pnpm([...command, ...args]);
}

const tasks = {
  start: () => runBuilt("packages/cli", "bin/binfmt.js"),
  registry: () => runBuilt("registry", "bin/binfmt-registry.js"),
  build: () => afterInstall("exec", "turbo", "run", "build"),
  // Each package's tests use every core already.
  test: () => afterInstall("exec", "turbo", "run", "test", "--concurrency=2", "--continue"),
  lint: () => afterInstall("exec", "biome", "ci", "."),
  bench() {
    build(["{./apps/bench}"]);
    pnpm(["--dir", "apps/bench", "run", "bench", ...args]);
  },
  // For `npm install git+…`. The pnpm install that it starts runs this script again.
  prepare() {
    const underPnpm = process.env.BINFMT_BUILDING || process.env.npm_config_user_agent?.startsWith("pnpm/");
    if (!underPnpm) ensureBuilt("packages/cli");
  },
};

await tasks[task]();
