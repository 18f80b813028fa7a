/** What is known when the CLI is bundled; build.mjs writes this module. */
declare module "binfmt:built" {
  import type { Format, FormatInfo } from "@binfmt/core";

  export const cliVersion: string;
  export const engines: { node: string };
  /** Of the packages that a compiled module may import. */
  export const versions: Record<string, string>;
  export const shipped: { info: FormatInfo; sha256: string; load(): Promise<{ default: Format }>; loadNow(): Format }[];
}
