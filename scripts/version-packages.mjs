// Applies the pending changesets: node scripts/version-packages.mjs
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, pnpm, root } from "./workspace.mjs";

const read = (...path) => readFileSync(join(root, ...path), "utf8");

// The CLI bundles these packages, which changesets cannot know, as they are not its dependencies.
const pending = readdirSync(join(root, ".changeset")).map((file) => read(".changeset", file).split("---")[1] ?? "");
const bundled = Object.keys(JSON.parse(read("packages/cli/package.json")).devDependencies).filter((name) =>
  pending.some((header) => header.split(/["'\s:]+/).includes(name)),
);
if (bundled.length) {
  const changeset = `---\n"@binfmt/cli": patch\n---\n\nBundle the new ${bundled.join(", ")}.\n`;
  writeFileSync(join(root, ".changeset/bundled.md"), changeset);
}

install();
pnpm(["exec", "changeset", "version"]);

// A format's definition states its version too.
for (const name of readdirSync(join(root, "packages/formats"))) {
  const { version } = JSON.parse(read("packages/formats", name, "package.json"));
  const file = join("packages/formats", name, `${name}.binfmt`);
  writeFileSync(join(root, file), read(file).replace(/^(\s*version) "[^"]*"/m, `$1 "${version}"`));
}
