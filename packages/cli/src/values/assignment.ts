import { readFileSync } from "node:fs";
import { type Place, valueFromText } from "@binfmt/core/language";
import { type PathChange, splitAssignment } from "@binfmt/core/tooling";
import { fileError, UsageError } from "../errors.ts";
import { explainingJson } from "./json-input.ts";
import { plainSteps, type Steps } from "./path.ts";

/** One `PATH=VALUE` of `binfmt set`. */
export interface Assignment extends PathChange {
  /** Unless the path chooses or enters. */
  steps: Steps | undefined;
  valueAt(place: Place): unknown;
}

export function parseAssignment(argument: string): Assignment {
  const [untrimmed = "", text = ""] = splitAssignment(argument) ?? [];
  const path = untrimmed.trim();
  if (!path) throw new UsageError(`${argument} is not PATH=VALUE, such as width=64`);
  // A pipe can be read only once, and there may be many matches.
  let content: Uint8Array | undefined;
  const valueAt = (place: Place) => {
    if (!text.startsWith("@") || !takesFile(place))
      return explainingJson(`the value for ${path}`, text, () => valueFromText(place, text));
    content ??= contentOf(text.slice(1));
    return content;
  };
  return { path, steps: plainSteps(path), valueAt, removes: text === "null" };
}

/** Text that starts with @ stays text. A field that now holds a struct may take bytes too. */
function takesFile({ shapeWanted: { kind }, declared }: Place): boolean {
  const mayBeBytes = (shape: Place["arm"]): boolean =>
    shape.kind === "switch" ? shape.arms.some((arm) => mayBeBytes(arm.shape)) : shape.kind === "bytes";
  return kind === "bytes" || (kind !== "string" && mayBeBytes(declared.shape));
}

function contentOf(path: string): Uint8Array {
  try {
    const { buffer, byteOffset, length } = readFileSync(path);
    return new Uint8Array(buffer, byteOffset, length);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}
