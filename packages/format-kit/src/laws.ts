/** What must hold for any format and any file. Each law throws when it is broken. */
import assert from "node:assert/strict";
import { DecodeError, type DecodeOptions, type Format } from "@binfmt/core";

function assertSameBytes(actual: Uint8Array, expected: Uint8Array): void {
  if (Buffer.compare(actual, expected) === 0) return;
  const differing = expected.findIndex((byte, index) => byte !== actual[index]);
  const offset = differing < 0 ? expected.length : differing;
  assert.fail(`wrote ${actual.length} bytes for ${expected.length}; they first differ at offset ${offset}`);
}

export function roundTripsThroughJson(format: Format, bytes: Uint8Array): void {
  const text = JSON.stringify(format.toJson(format.decode(bytes)));
  assertSameBytes(format.encode(format.fromJson(JSON.parse(text))), bytes);
}

export function inspectAgreesWithDecode(format: Format, bytes: Uint8Array): void {
  const { tree, error } = format.inspect(bytes);
  assert.ifError(error);
  assert.deepEqual(tree.value, format.decode(bytes));
}

export function emptyEditChangesNothing(format: Format, bytes: Uint8Array): void {
  const edited = format.edit(bytes, () => {});
  assertSameBytes(edited, bytes);
}

export function signatureMatches(format: Format, bytes: Uint8Array): void {
  const matches = ({ hex, offset }: { hex: string; offset: number }): boolean =>
    Buffer.from(hex, "hex").equals(bytes.subarray(offset, offset + hex.length / 2));
  assert(
    format.info.signatures.some((patterns) => patterns.every(matches)),
    "no signature matches",
  );
}

function attempt(format: Format, bytes: Uint8Array, options?: DecodeOptions): unknown {
  try {
    return format.decode(bytes, options);
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}

/** Damaged bytes either raise a `DecodeError`, or read and write back exactly. */
export function failsCleanlyOrWritesBack(format: Format, bytes: Uint8Array): void {
  const outcome = attempt(format, bytes);
  if (!(outcome instanceof DecodeError)) {
    assertSameBytes(format.encode(outcome), bytes);
  } else if (outcome.code === "mismatch") {
    // A checksum would otherwise shield everything that it covers from the damage.
    const unverified = attempt(format, bytes, { verify: false });
    if (unverified instanceof DecodeError) return;
    const repaired = format.encode(unverified);
    assertSameBytes(format.encode(format.decode(repaired)), repaired);
  }
}
