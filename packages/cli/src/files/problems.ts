import type { DecodeError } from "@binfmt/core";
import { DataError } from "../errors.ts";
import { placeOfError } from "../terminal/decode-error.ts";
import { report } from "../terminal/report.ts";
import { safeText } from "../terminal/text.ts";
import type { BinaryFile } from "./binary-file.ts";

/** One problem gets its bytes shown; several get a line each. */
export function reportProblems(file: BinaryFile, problems: readonly DecodeError[]): void {
  if (problems.length === 1) report(file.explain(problems[0]));
  if (problems.length <= 1) return;
  const lines = problems.map((each) =>
    safeText(`  ${each.path || "the value"} at ${placeOfError(each)}: ${each.reason}`),
  );
  const hint = problems.every(({ code, within }) => code === "mismatch" && !within)
    ? "`binfmt repair` rewrites wrong checksums."
    : undefined;
  report(new DataError(`${file.input.name} has ${problems.length} problems\n${lines.join("\n")}`, hint));
}
