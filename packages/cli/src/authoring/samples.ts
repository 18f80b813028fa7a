import type { Format } from "@binfmt/core";
import type { SampleReport } from "@binfmt/registry-api";
import { checkSample, type Sample } from "@binfmt/registry-api/verify";
import { FileDecodeError, isDecodeError } from "../errors.ts";

/** Like `checkSample`, but a sample that does not read is thrown, with the bytes around the place. */
export function runSample(format: Format, sample: Sample): SampleReport {
  const report = checkSample(format, sample);
  if (report.reads) return report;
  try {
    format.decode(sample.data);
    return report;
  } catch (error) {
    if (!isDecodeError(error)) throw error;
    const read = (offset: number, length: number) => sample.data.subarray(offset, offset + length);
    // The usual hints name options that these commands do not have.
    throw Object.assign(new FileDecodeError(`the sample ${sample.name} does not read`, error, read), {
      hint: undefined,
    });
  }
}
