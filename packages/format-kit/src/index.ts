import { readdirSync, readFileSync } from "node:fs";
import type { Format } from "@binfmt/core";
import { describe, expect, test } from "vitest";
import { editKeepsTheLaws } from "./edit-laws.ts";
import { randomEdits } from "./edits.ts";
import * as laws from "./laws.ts";
import { mutants, seededRandom } from "./mutants.ts";
import { describeSweep, type SweepOptions, sweep } from "./sweep.ts";

export { commandJudge, type Judge, pythonJudge } from "./judges.ts";
export { readmeTests } from "./readme.ts";
export type { Excuse } from "./sweep.ts";
export { editedBothWays, python, runTool } from "./tools.ts";

const MUTATIONS = Number(process.env.BINFMT_MUTATIONS ?? 100);
const EDITS = Number(process.env.BINFMT_EDITS ?? 60);
const SEED = Number(process.env.BINFMT_SEED ?? 1);

export interface StandardTestOptions {
  /** Samples that no signature can match, such as an archive behind a prefix. */
  undetectable?: string[];
  /** Random edits also change the views and `let`s that rules make settable. */
  editsComputed?: boolean;
}

function survivesMutation(format: Format, original: Uint8Array): void {
  for (const { bytes, recipe } of mutants(original, MUTATIONS, SEED)) {
    try {
      laws.failsCleanlyOrWritesBack(format, bytes);
    } catch (cause) {
      throw new Error(`${recipe}: ${cause}`, { cause });
    }
  }
}

async function survivesEdits(format: Format, bytes: Uint8Array, computed: boolean): Promise<void> {
  let accepted = 0;
  for (const edit of randomEdits(format, format.decode(bytes), EDITS, seededRandom(SEED), computed)) {
    try {
      const edited = await editKeepsTheLaws(format, bytes, edit);
      if (edited && Buffer.compare(edited, bytes) !== 0) accepted++;
    } catch (cause) {
      throw new Error(`${edit.recipe}: ${cause}`, { cause });
    }
  }
  expect(accepted, "the edits that changed the file and were not refused").toBeGreaterThan(EDITS / 10);
}

/** Reads a package's samples by name. `testUrl` is the `import.meta.url` of a file in its test/ folder. */
export function sampleReader(testUrl: string): (name: string) => Uint8Array {
  return (name) => new Uint8Array(readFileSync(new URL(`../samples/${name}`, testUrl)));
}

const sampleNames = (testUrl: string) => readdirSync(new URL("../samples", testUrl));

/**
 * Declares the tests that every format gets, for each file in its samples/ folder.
 * Returns the package's `sampleReader`.
 */
export function standardTests(
  format: Format,
  testUrl: string,
  { undetectable = [], editsComputed = false }: StandardTestOptions = {},
): (name: string) => Uint8Array {
  const sample = sampleReader(testUrl);
  const names = sampleNames(testUrl);

  test("has samples", () => expect(names).not.toEqual([]));
  describe.each(names)("%s", (name) => {
    const bytes = sample(name);
    test("round-trips through JSON text", () => laws.roundTripsThroughJson(format, bytes));
    test("inspects as it decodes", () => laws.inspectAgreesWithDecode(format, bytes));
    test("is unchanged by an empty edit", () => laws.emptyEditChangesNothing(format, bytes));
    if (!undetectable.includes(name)) test("matches the signature", () => laws.signatureMatches(format, bytes));
    test("keeps the laws of writing under random edits", { timeout: 0 }, () =>
      survivesEdits(format, bytes, editsComputed),
    );
    test("fails cleanly or writes back when damaged", { timeout: 0 }, () => survivesMutation(format, bytes));
  });
  return sample;
}

export interface SweepTestOptions extends Omit<SweepOptions, "seed"> {
  /** More files to sweep, by name. */
  files?(): Record<string, Uint8Array>;
}

/** Declares the sweep of a package's samples, which prints its counts. */
export function sweepTest(format: Format, testUrl: string, { files, ...options }: SweepTestOptions): void {
  test("no change of one field leaves a broken file", { timeout: 0 }, () => {
    const samples = Object.fromEntries(sampleNames(testUrl).map((name) => [name, sampleReader(testUrl)(name)]));
    const cap = Number(process.env.BINFMT_CAP) || options.cap;
    const result = sweep(format, { ...samples, ...files?.() }, { ...options, cap, seed: SEED });
    process.stdout.write(`sweep of ${format.info.name}: ${describeSweep(result)}\n`);
    if (result.faults.length > 0) expect.fail(`broken results:\n${result.faults.join("\n")}`);
    expect(result.counts.fine, "the results that were accepted and fine").toBeGreaterThan(0);
  });
}

/** For `toThrow`: an edit that is refused with such a reason. */
export function refused(reason: string | RegExp): Error {
  return expect.objectContaining({ name: "EncodeError", reason: expect.stringMatching(reason) });
}

/** Bytes from hex digits, which may be spaced. */
export function hex(digits: string): Uint8Array {
  return Uint8Array.from(digits.match(/\S\S/g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** Decodes bytes that must also write back exactly from JSON text. */
export function decodeExactly<Value, In>(format: Format<Value, In>, bytes: Uint8Array): Value {
  laws.roundTripsThroughJson(format as Format, bytes);
  return format.decode(bytes);
}

/** The hex digits of a text's UTF-8 bytes, for use within `hex`. */
export function ascii(text: string): string {
  return Buffer.from(text).toString("hex");
}
