/** The verdict on a sample, which must be the same in `binfmt test` and in the registry. */
import type { Format } from "@binfmt/core";
import type { SampleReport } from "./schemas.ts";

export interface Sample {
  name: string;
  data: Uint8Array;
}

export function checkSample(format: Format, { name, data }: Sample): SampleReport {
  const report = { name, size: data.length, reads: false, roundTrips: false };
  try {
    const value = format.decode(data);
    report.reads = true;
    const problem = describeDifference(data, format.encode(value));
    return problem ? { ...report, problem } : { ...report, roundTrips: true };
  } catch (error) {
    if (error instanceof Error && (error.name === "DecodeError" || error.name === "EncodeError")) {
      return { ...report, problem: error.message };
    }
    throw error;
  }
}

function describeDifference(original: Uint8Array, written: Uint8Array): string | undefined {
  const shared = Math.min(original.length, written.length);
  let offset = 0;
  while (offset < shared && original[offset] === written[offset]) offset++;
  if (offset < shared) return `the bytes written back first differ at offset ${offset}`;
  if (written.length !== original.length) return `${written.length} bytes are written back, not ${original.length}`;
}
