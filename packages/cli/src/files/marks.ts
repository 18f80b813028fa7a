import type { FormatInfo } from "@binfmt/core";
import { heldFormat, signatureReach, wait } from "@binfmt/core/tooling";
import { headOf, type TreeFile } from "../terminal/tree.ts";
import type { Bytes } from "../values/kinds.ts";
import { describeFormats } from "./detect.ts";

/** Each under the name that it has here, which need not be the one in its definition. */
export async function formatInfos(): Promise<{ info: FormatInfo }[]> {
  const described = await describeFormats(() => {});
  return described.map(({ known, info }) => ({ info: { ...info, name: known.name } }));
}

/** Marks the fields of a tree that can be entered. The formats are looked for only once there are bytes to mark. */
export function marking(given?: readonly { info: FormatInfo }[]): TreeFile {
  let formats = given;
  let reach: number | undefined;
  return {
    *held(place) {
      formats ??= yield* wait(formatInfos());
      reach ??= signatureReach(formats);
      return heldFormat(place, yield* headOf(place.value as Bytes, reach), formats);
    },
  };
}
