/** Tries the candidates of one format: measures each with the skeleton, then reads it with the format itself. */
import type { Format } from "../format.ts";
import type { PullReader } from "../pull/run.ts";
import type { RandomSource } from "../pull/source.ts";
import type { FileAccess } from "../pull/tracer.ts";
import type { Pulling } from "../pull/window.ts";
import type { Sites } from "../read/inspect.ts";
import { Reading } from "../read/reading.ts";
import { asFault } from "../read/tracer.ts";
import { ENOUGH_BYTES, reads } from "./confirm.ts";
import { Meter } from "./meter.ts";
import { SpanTracer } from "./tracer.ts";
import type { ScanWindow } from "./window.ts";

type Loaded = Pick<Format, "definition" | "decode" | "open">;

/** A format, or its `info` and a function that loads it once its signature is met. */
export type Scannable = Pick<Format, "info"> & (Loaded | { load(): Loaded | Promise<Loaded> });

export interface Skeleton {
  pull: PullReader;
  sites: Sites;
  /** The definition has a `scan` line. Without one, its root is read. */
  isDeclared: boolean;
  openLists: string[];
}

/** What all formats of a scan share. */
export interface Scene {
  source: RandomSource;
  window: ScanWindow;
  verify: boolean | undefined;
  compileSkeleton(definition: object): Skeleton;
}

export interface Ends {
  end: number;
  /** Where the file ends if no other starts before that. */
  slackEnd: number;
}

type Outcome = Ends | undefined;

const STEPS_PER_BYTE_READ = 1 / 8;

export class Prober {
  /** The last offset that was tried. Several signatures may match at one. */
  private tried = -1;
  private format: Loaded | undefined;
  declare private skeleton: Skeleton;
  private readonly meter: Meter;
  private readonly file: FileAccess;

  constructor(
    private readonly known: Scannable,
    private readonly scene: Scene,
    private readonly giveUp: (offset: number, reason: string) => void,
  ) {
    this.meter = new Meter(scene.source.size);
    this.file = { maxBytes: 256, maxItems: 4096, read: scene.source.read, arrayHandle: () => undefined };
  }

  /** Gives no promise for a candidate that fails within the bytes at hand, as nearly all do. */
  probe(start: number): Outcome | Promise<Outcome> {
    if (!this.format) return this.load().then(() => this.probe(start));
    if (start === this.tried) return undefined;
    this.tried = start;
    const { source, window, verify } = this.scene;
    window.meter = this.meter;
    this.meter.begin(start);
    const tracer = new SpanTracer(window, start, this.skeleton.sites, this.skeleton.isDeclared, this.file);
    const steps = this.skeleton.pull(window, start, source.size, new Reading(source.size, { verify }, tracer));
    const progress = this.advance(steps, tracer, undefined);
    return progress instanceof Promise ? this.wait(steps, tracer, progress) : this.judge(start, progress);
  }

  private async load(): Promise<void> {
    const format = "load" in this.known ? await this.known.load() : this.known;
    this.skeleton = this.scene.compileSkeleton(format.definition);
    this.format = format;
  }

  /** Runs the skeleton's reader until it ends, or gives the promise of bytes that it waits for. */
  private advance(steps: Pulling<unknown>, tracer: SpanTracer, answer: unknown): Outcome | Promise<unknown> {
    try {
      const { done, value } = steps.next(answer);
      return done ? { end: tracer.end, slackEnd: tracer.slackEnd } : Promise.resolve(value);
    } catch (error) {
      if (this.isLimit(error, tracer.top.start)) return undefined;
      const end = tracer.endBeforeFailureIn(this.skeleton.openLists);
      return end === undefined ? undefined : { end, slackEnd: 0 };
    }
  }

  private async wait(steps: Pulling<unknown>, tracer: SpanTracer, bytes: Promise<unknown>): Promise<Outcome> {
    let progress: Outcome | Promise<unknown> = bytes;
    while (progress instanceof Promise) progress = this.advance(steps, tracer, await progress);
    return this.judge(tracer.top.start, progress);
  }

  private judge(start: number, ends: Outcome): Outcome | Promise<Outcome> {
    if (ends && ends.end > start && this.affords(start, ends.end - start)) return this.confirm(start, ends);
    this.meter.end(0);
    return undefined;
  }

  private affords(start: number, size: number): boolean {
    try {
      this.meter.spend(Math.min(size, ENOUGH_BYTES) * STEPS_PER_BYTE_READ);
      return true;
    } catch (error) {
      return !this.isLimit(error, start);
    }
  }

  private async confirm(start: number, ends: Ends): Promise<Outcome> {
    const { source, window, verify } = this.scene;
    const read = async (offset: number, length: number) => {
      const { from, bytes } = window.home;
      const at = start + offset - from;
      return at + length <= bytes.length ? bytes.subarray(at, at + length) : source.read(start + offset, length);
    };
    const isHit = await reads(this.format as Loaded, ends.end - start, read, verify);
    this.meter.end(isHit ? ends.end - start : 0);
    return isHit ? ends : undefined;
  }

  /** A limit leaves open whether a file is there, so the caller hears of it. */
  private isLimit(error: unknown, start: number): boolean {
    const { code, reason } = asFault(error);
    if (code === "limit") this.giveUp(start, reason);
    return code === "limit";
  }
}
