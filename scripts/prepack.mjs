// Every published package runs this before it is packed, so that no tarball is unbuilt, stale or without its licence.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { manifestIn } from "./manifests.mjs";
import { build, fail, root } from "./workspace.mjs";

const { name, dependencies = {} } = manifestIn(process.cwd());
const linked = Object.values(dependencies).some((range) => range.startsWith("workspace:"));
if (linked && !process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  fail(`Pack ${name} with pnpm. npm would leave "workspace:" in its dependencies, and nobody could install it.`);
}
// A script that packs many packages builds them all at once, and sets this.
if (!process.env.BINFMT_BUILT) build([name]);
copyFileSync(join(root, "LICENSE"), "LICENSE");
