import { engines, versions } from "binfmt:built";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { emitModule } from "@binfmt/core/language";
import { pack } from "tar-stream";
import { textBeside } from "./project.ts";
import type { Release } from "./release.ts";

/** npm's own, so that the same files give the same package. */
const FILE_DATE = new Date("1985-10-26T08:15:00Z");

function manifestOf({ name, version, definition: { format } }: Release, packageName: string, needs: string[]): object {
  const definitionFile = `${name}.binfmt`;
  return {
    name: packageName,
    version,
    description: format?.doc?.split(/\n\s*\n/)[0].replace(/\s+/g, " ") ?? `Read, write and edit ${name} files.`,
    keywords: [...new Set(["binfmt", name, ...(format?.extensions ?? [])])],
    license: format?.license,
    type: "module",
    engines,
    sideEffects: false,
    files: ["dist", "samples", definitionFile],
    exports: {
      ".": { types: "./dist/index.d.ts", default: "./dist/index.js" },
      [`./${definitionFile}`]: `./${definitionFile}`,
      "./package.json": "./package.json",
      "./README.md": "./README.md",
      "./samples/*": "./samples/*",
    },
    dependencies: Object.fromEntries(needs.map((needed) => [needed, `^${versions[needed]}`])),
  };
}

/** The files of a package like the official ones, by their path in it. */
export async function packageFiles(release: Release, packageName: string): Promise<Map<string, string | Uint8Array>> {
  const { js, dts, dependencies } = emitModule(release.definition);
  const files = new Map<string, string | Uint8Array>([
    ["package.json", `${JSON.stringify(manifestOf(release, packageName, dependencies), null, 2)}\n`],
    ["README.md", release.readme ?? `# ${packageName}\n`],
    [`${release.name}.binfmt`, release.text],
    ["dist/index.js", js],
    ["dist/index.d.ts", dts],
  ]);
  const licence = await textBeside(release, /^licen[cs]e(\.md|\.txt)?$/i);
  if (licence !== undefined) files.set("LICENSE", licence);
  for (const { name, data } of release.samples) files.set(`samples/${name}`, data);
  return files;
}

export async function tarball(files: ReadonlyMap<string, string | Uint8Array>): Promise<Uint8Array> {
  const archive = pack();
  for (const [path, content] of files) {
    archive.entry({ name: `package/${path}`, mode: 0o644, mtime: FILE_DATE }, Buffer.from(content));
  }
  archive.finalize();
  return gzipSync(await buffer(archive), { level: 9 });
}
