/** What all the files that lie within one input have in common: the formats to choose from, and one set of limits. */
import type { DecodeError } from "../runtime/errors.ts";
import type { DecodeOptions, Format, FormatInfo } from "../runtime/format.ts";
import { type Budget, limitsOf } from "../runtime/limits.ts";
import { ON_READING, type Reading, type Watched } from "../runtime/read/reading.ts";

/** A format, or what is needed to detect one and to load it if it is wanted. */
export type NestedFormat = Format | { info: FormatInfo; load(): Format };

export interface PathOptions extends Pick<DecodeOptions, "offset" | "verify" | "limits"> {
  /** The formats that a `/` can enter. */
  formats?: readonly NestedFormat[];
  /** Receives the damage that the path runs into, and what did read counts as found. Without it, that is thrown. */
  onProblem?: (problem: DecodeError) => void;
  /** Go on past damage, as `decodePartial` does. All of it goes to `onProblem`. */
  partial?: boolean;
}

/** Entering a file takes this much of the `depth` limit, so that one that holds itself comes to an end. */
export const DEPTH_OF_FILE = 16;

export class Nesting {
  /** Damage that no path ran into. */
  readonly passedOver = new Set<DecodeError>();
  private known: Budget | undefined;

  constructor(readonly options: PathOptions) {}

  get formats(): readonly NestedFormat[] {
    return this.options.formats ?? [];
  }

  /** That of the outermost reading, whose work depends on the size of the input. */
  get budget(): Budget {
    this.known ??= { limits: limitsOf(this.options.limits), work: 1_000_000, decompressed: 0 };
    return this.known;
  }

  /** For one call of a format, `level` files deep. */
  meter(level: number): Meter {
    const { offset, verify, limits } = this.options;
    let latest: Reading | undefined;
    const watched: Watched = {
      [ON_READING]: (reading) => {
        this.known ??= { limits: reading.limits, work: reading.work, decompressed: 0 };
        latest = this.lend(reading);
      },
    };
    const within = () => ({ ...this.budget.limits, depth: this.budget.limits.depth - level * DEPTH_OF_FILE });
    return {
      options: { verify, ...(level ? { limits: within() } : { offset, limits }), ...watched },
      settle: () => {
        const reading = latest;
        latest = undefined;
        return reading && this.takeBack(reading);
      },
    };
  }

  lend(reading: Reading): Reading {
    const { work, decompressed } = this.budget;
    return Object.assign(reading, { work, decompressed });
  }

  takeBack(reading: Reading): Reading {
    Object.assign(this.budget, { work: reading.work, decompressed: reading.decompressed });
    return reading;
  }
}

export interface Meter {
  options: DecodeOptions;
  /** Counts what the latest reading with those options has spent. A format with its own copy of the runtime has none. */
  settle(): Reading | undefined;
}

export function loadFormat(format: NestedFormat): Format {
  return "load" in format ? format.load() : format;
}
