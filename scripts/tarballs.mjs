import { join } from "node:path";
import { build, pnpm } from "./workspace.mjs";

/** Builds and packs these of `publicPackages()` into `folder`, and adds each one's `tarball`. */
export function packAll(packages, folder) {
  const names = packages.map(({ manifest }) => manifest.name);
  build(names);
  const filters = names.map((name) => `--filter=${name}`);
  pnpm([...filters, "pack", "--pack-destination", folder], { output: "ignore", env: { BINFMT_BUILT: "1" } });
  return packages.map((found) => {
    const { name, version } = found.manifest;
    return { ...found, tarball: join(folder, `${name.slice(1).replace("/", "-")}-${version}.tgz`) };
  });
}
