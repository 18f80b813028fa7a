/** How a definition that is compiled at run time finds the parts of @binfmt/codecs. A compiled module imports them. */
import { loadPackaged } from "#lazy/codecs";
import { nodeBuiltin } from "../node-builtins.ts";

const provided = /* @__PURE__ */ new Map<string, object>();

/** Hands over what was imported from @binfmt/codecs, as in `provideCodecs({ zstd, md5 })`. Node finds them by itself. */
export function provideCodecs(parts: Readonly<Record<string, object>>): void {
  for (const [name, part] of Object.entries(parts)) provided.set(name, part);
}

export function findPackaged(name: string): object | undefined {
  return provided.get(name) ?? loadPackaged(name)?.[name];
}

export function howToGet(name: string): string {
  const install = `\`${name}\` needs the package @binfmt/codecs: npm install @binfmt/codecs.`;
  const provide = `import { ${name} } from "@binfmt/codecs/${name}" and call provideCodecs({ ${name} }) first.`;
  return nodeBuiltin("module") ? install : `${install} In a browser, also ${provide}`;
}
