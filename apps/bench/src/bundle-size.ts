import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

export const DECODE_ONLY = 'export { decode } from "@formats/gif";';

/** A module as a minified browser bundle. */
export async function bundle(contents: string): Promise<{ code: string; gzipped: number }> {
  const resolveDir = fileURLToPath(new URL("..", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return { code: outputFiles[0].text, gzipped: gzipSync(outputFiles[0].contents).length };
}
