/** Terminators, padding and zero values of strings, bytes and arrays. */
import { padding } from "../builtins.ts";
import { findMarker, matchesAt } from "../bytes.ts";
import { fail, show } from "../errors.ts";
import { charge } from "../limits.ts";
import { writeUtf8 } from "../text/utf8.ts";
import { type Output, put, reserve } from "./output.ts";
import { allowZeros, doubt, type Writing } from "./writing.ts";

/** Checks that a reader would stop just at `end`, and adds the terminator unless the field is `full`. Returns the end. */
export function endWithMarker(
  output: Output,
  start: number,
  end: number,
  marker: Uint8Array,
  step: number,
  mode: "until" | "before" | "through",
  orEnd: boolean,
  full: boolean,
  writing?: Writing,
): number {
  // The marker is put there even if it does not stay, since its start may lie in the content.
  const limit = mode === "through" || full ? end : put(output, end, marker);
  const found = findMarker(output.bytes, start, limit, marker, step);
  if (mode === "through") {
    if (found < 0 ? !orEnd : found !== end - marker.length)
      doubt(writing, "invalid", `must end with ${show(marker)}, and hold it nowhere else`);
    return end;
  }
  if (found !== (full ? -1 : end)) doubt(writing, "invalid", `holds its own terminator, ${show(marker)}`);
  return mode === "until" ? limit : end;
}

/** A reader looks for an array's terminator at each item, where it may take in the next ones and the real terminator. */
export function checkItemStarts(
  writing: Writing | undefined,
  output: Output,
  starts: number[],
  end: number,
  marker: Uint8Array,
): void {
  const index = starts.findIndex((start) => matchesAt(output.bytes, start, end, marker));
  if (index < 0) return;
  const tracer = writing?.tracer;
  tracer?.enter(index, -1, undefined);
  doubt(writing, "invalid", "would read back as the end of its array");
  tracer?.leave();
}

/** The bytes from `offset` to the next multiple of an `alignment` that may be a wrong guess. */
export function guessedPadding(writing: Writing | undefined, offset: number, alignment: number): number {
  if (alignment > 0) return padding(offset, alignment);
  doubt(writing, "invalid", "cannot align to 0");
  return 0;
}

/** UTF-8 and a zero byte, with room for them made already. Returns the end. */
export function writeStringz(bytes: Uint8Array, at: number, text: string): number {
  const { length } = text;
  let done = 0;
  for (const quick = length > 64 ? 0 : length; done < quick; done++) {
    const code = text.charCodeAt(done);
    if ((code - 1) >>> 0 > 126) break;
    bytes[at + done] = code;
  }
  if (done < length && text.includes("\0")) fail("invalid", 'holds its own terminator, x"00"');
  const end = done < length ? writeUtf8(bytes, at, text) : at + length;
  bytes[end] = 0;
  return end + 1;
}

/** Returns the end. */
export function padText(
  writing: Writing | undefined,
  output: Output,
  start: number,
  end: number,
  room: number | undefined,
  filler: Uint8Array,
): number {
  if (end > start && matchesAt(output.bytes, end - filler.length, end, filler)) {
    doubt(writing, "invalid", `ends with its own padding, ${show(filler)}, which would not read back`);
  }
  const stop = start + (room ?? 0);
  if (stop <= end || !allowZeros(writing, stop - end)) return end;
  const bytes = reserve(output, stop);
  if (filler.length === 1) bytes.fill(filler[0], end, stop);
  else for (let at = end; at < stop; at++) bytes[at] = filler[(at - end) % filler.length];
  return stop;
}

export function zeros(writing: Writing | undefined, count = 0): Uint8Array {
  return new Uint8Array(allowZeros(writing, count) ? count : 0);
}

export function blankItems(writing: Writing, count = 0): unknown[] {
  charge(writing, count * 64);
  return Array.from({ length: count });
}
