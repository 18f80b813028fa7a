/** The file and the nested files that were entered, each with its reading and its open rows. */
import type { Format } from "@binfmt/core";
import type { ReadRequest } from "../protocol.ts";
import { loadCodecsFor } from "./codecs.ts";
import { formatOf } from "./definitions.ts";
import { Outline } from "./outline.ts";
import { Reading } from "./reading.ts";
import type { Spot } from "./tree.ts";

const FIRST_ROWS = 32;

export const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

export interface Level {
  reading: Reading;
  /** Of the bytes that lay in this place before any edit. */
  original: Reading | undefined;
  outline: Outline | undefined;
  /** What comes before the paths of its fields, such as `files[0].content/`. */
  prefix: string;
  /** The field that it lies in. Absent for the outermost. */
  holder?: { level: Level; spot: Spot };
}

export class Levels {
  /** Outermost first. */
  all: Level[] = [];
  private ids: { original?: number; current?: number } = {};
  /** By definition. A reading is kept for as long as its format is the same object. */
  private formats = new Map<string | undefined, Format>();

  get shown(): Level {
    this.all[0] ??= levelOf("", new Reading(new Uint8Array(), undefined, { verify: true, partial: false }));
    return this.all[this.all.length - 1];
  }

  /** Reads only what differs from the last time. `edited` is the current revision's bytes, if they are at hand. */
  async update({ original, current, source, trail, manner }: ReadRequest, edited?: Uint8Array): Promise<void> {
    await this.compile([source, ...trail.map((entrance) => entrance.source)]);
    const before = this.ids.original === original.id ? this.all : [];
    const levels: Level[] = [];
    const add = (source: string | undefined, prefix: string, was: Uint8Array | undefined, now: Uint8Array) => {
      const format = this.formats.get(source);
      const old = before[levels.length]?.prefix === prefix ? before[levels.length] : undefined;
      const read = (bytes: Uint8Array, known: Reading | undefined, first?: Reading) =>
        known?.bytes === bytes && known.isOf(format, manner) ? known : new Reading(bytes, format, manner, first);
      const first = was && read(was, old?.original);
      const level = levelOf(prefix, first && was === now ? first : read(now, old?.reading, first), first, old);
      levels.push(level);
      return level;
    };

    const was = before[0]?.original?.bytes ?? (await bytesOf(original.blob));
    const kept = current.id === original.id ? was : current.id === this.ids.current ? before[0]?.reading.bytes : edited;
    let outer = add(source, "", was, kept ?? (await bytesOf(current.blob)));
    for (const entrance of trail) {
      const spot = outer.reading.spotAt(entrance);
      const bytes = spot && outer.reading.bytesAt(spot);
      if (!spot || !bytes) break;
      const oldSpot = outer.original?.spotAt(entrance);
      const inner = add(
        entrance.source,
        `${outer.prefix}${entrance.path}/`,
        oldSpot && outer.original?.bytesAt(oldSpot),
        bytes,
      );
      inner.holder = { level: outer, spot };
      outer = inner;
    }
    this.all = levels;
    this.ids = { original: original.id, current: current.id };
  }

  private async compile(sources: (string | undefined)[]): Promise<void> {
    const formats: Levels["formats"] = new Map();
    for (const source of sources) {
      if (source === undefined || formats.has(source)) continue;
      await loadCodecsFor(source);
      formats.set(source, this.formats.get(source) ?? formatOf(source));
    }
    this.formats = formats;
  }
}

/** The rows that are open in `old` stay so. */
function levelOf(prefix: string, reading: Reading, original?: Reading, old?: Level): Level {
  const { tree, problems } = reading;
  if (!tree) return { reading, original, prefix, outline: undefined };
  const outline = old?.outline?.root.type === tree.type ? old.outline : new Outline(tree);
  outline.root = tree;
  if (old?.reading.format !== reading.format) outline.openUpTo(FIRST_ROWS);
  if (old?.reading !== reading && problems[0]) outline.open(problems[0].address.slice(0, -1));
  return { reading, original, prefix, outline };
}
