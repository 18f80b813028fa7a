// Installs and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const stamps = join(root, "node_modules", ".cache", "binfmt");
const NOT_SOURCE = /^(\..*|node_modules|dist|test|LICENSE)$/;

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** On Windows, npm and the programs in .bin are batch files. Only the shell starts those, and Node quotes nothing for it. */
export function spawnTool(command, args, options) {
  if (process.platform !== "win32") return spawnSync(command, args, options);
  const quoted = (word) => (/^[\w.:/\\@-]+$/.test(word) ? word : `"${word.replace(/\\+$/, "$&$&")}"`);
  return spawnSync([command, ...args].map(quoted).join(" "), { ...options, shell: true });
}

/** Runs npm, without the silence that this project's .npmrc hands down. */
export function npm(args, { output = 1, cwd = root } = {}) {
  const env = { ...process.env, npm_config_loglevel: "warn", npm_config_update_notifier: "false" };
  return spawnTool("npm", args, { cwd, env, stdio: ["inherit", output, "inherit"], encoding: "utf8" });
}

/** Runs the pinned pnpm through npx, and exits if it fails. Its output goes to `output`; "pipe" returns it. */
export function pnpm(args, { output = 1, cwd = root, env } = {}) {
  // npm hands its settings down, and those of `npm install --global git+…` would misdirect npx and pnpm.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|force)$/i.test(name));
  const { status, error, stdout } = spawnTool("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd,
    stdio: ["ignore", output, "inherit"],
    encoding: "utf8",
    env: {
      ...Object.fromEntries(inherited),
      BINFMT_BUILDING: "1",
      TURBO_TELEMETRY_DISABLED: "1",
      TURBO_NO_UPDATE_NOTIFIER: "1",
      npm_config_loglevel: "warn",
      npm_config_update_notifier: "false",
      ...env,
    },
  });
  if (error) console.error(`Cannot run npx: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
  return stdout;
}

export function install(options) {
  pnpm(["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"], options);
}

/** Builds the packages that these turbo filters select, and all that they need. Leaves stdout alone. */
export function build(filters) {
  install({ output: 2 });
  const selection = filters.map((filter) => `--filter=${filter}...`);
  pnpm(["exec", "turbo", "run", "build", ...selection, "--output-logs=errors-only"], { output: 2 });
}

/** Builds the package in `folder` and all that it needs, unless no source changed since. Leaves stdout alone. */
export function ensureBuilt(folder) {
  const stamp = join(stamps, folder.replaceAll("/", "-"));
  const state = sourceState();
  if (existsSync(join(root, folder, "dist")) && existsSync(stamp) && readFileSync(stamp, "utf8") === state) return;

  console.error("Installing and building. Later runs skip this until a source file changes.");
  build([`{./${folder}}`]);
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, state);
}

/** The size and time of every source file. Asking turbo would take longer than most commands do. */
function sourceState() {
  const describe = (path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return `${path} ${stats?.size} ${stats?.mtimeMs}`;
    return readdirSync(path)
      .filter((name) => !NOT_SOURCE.test(name))
      .map((name) => describe(join(path, name)))
      .join("\n");
  };
  const sources = ["packages", "registry", "apps", "pnpm-lock.yaml", "tsconfig.base.json", "turbo.json"];
  return sources.map((name) => describe(join(root, name))).join("\n");
}

/** Runs a package's executable in this process, from the folder in which the user typed `npm`. */
export async function runBuilt(folder, executable) {
  ensureBuilt(folder);
  process.chdir(process.env.INIT_CWD ?? ".");
  await import(new URL(`../${folder}/${executable}`, import.meta.url).href);
}
