import type { DecodeError } from "@binfmt/core";
import { heldFormat, inTime, type Layer, signatureReach } from "@binfmt/core/tooling";
import { warn } from "../io/output.ts";
import type { ReadOptions } from "../options.ts";
import { headOf, unreadFields } from "../terminal/tree.ts";
import { type Descent, member, type Side } from "../values/differences.ts";
import type { Bytes } from "../values/kinds.ts";
import type { BinaryFile } from "./binary-file.ts";
import { isAmong, nestedFormats, outermostLayer, rootWithin } from "./nested.ts";

/** One file of `diff --expand`. It must read; a file within it that does not is compared as bytes. */
export async function expandingSide(file: BinaryFile, options: ReadOptions): Promise<Side> {
  const onProblem = ({ message }: DecodeError) => warn(`${file.input.name}: ${message}`);
  const layer = outermostLayer(file, { formats: await nestedFormats([], options), onProblem });
  const place = await inTime(layer.read([]));
  const stop = layer.damage.find(({ stops }) => stops);
  if (stop) throw stop.error;
  layer.rely([], place.value);
  return { value: place.value, place, layer };
}

async function fileAt({ value, place, layer }: Side): Promise<Side | undefined> {
  const { formats } = (layer as Layer).nesting;
  if (!heldFormat(place, await inTime(headOf(value as Bytes, signatureReach(formats))), formats)) return undefined;
  const root = await inTime(rootWithin(layer as Layer, place));
  return root && !root.layer.hasTold ? { ...root, value: root.place.value } : undefined;
}

export const descent: Descent = {
  async enter(before, after) {
    const [a, b] = [await fileAt(before), await fileAt(after)];
    return a && b && a.layer?.format.info.name === b.layer?.format.info.name ? [a, b] : undefined;
  },

  async *hidden(before, after) {
    for (const name of unreadFields(after.place).filter((each) => unreadFields(before.place).includes(each))) {
      const read = (side: Side) => inTime((side.layer as Layer).hidden(side.place, name));
      const [a, b] = [await read(before), await read(after)];
      // Where it is another look at a sibling on both sides, that has been compared already.
      if (a && b && !(isAmong(a, before.value) && isAmong(b, after.value)))
        yield [member(before, name, a), member(after, name, b)];
    }
  },
};
