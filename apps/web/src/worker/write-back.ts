/** Carries a change outwards, through each file that the changed one lies in. */
import type { EditOptions, EditPlan, EncodeError } from "@binfmt/core";
import { editField, lockOf } from "./field-input.ts";
import type { Level } from "./levels.ts";
import { linkTo } from "./tree.ts";

export type Plan = Pick<EditPlan, "size" | "parts">;
/** What one file is made of afterwards. */
export type Change = (onWarning: EditOptions["onWarning"]) => Plan | Promise<Plan>;

function bytesOfPlan({ size, parts }: Plan, input: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    bytes.set("offset" in part ? input.subarray(part.offset, part.offset + part.length) : part, at);
    at += part.length;
  }
  return bytes;
}

/** Why the files around `level` cannot take a change of it, if that is so. */
export function outerLockOf({ holder }: Level): string | undefined {
  if (!holder) return undefined;
  const { level, spot } = holder;
  const lock = lockOf(level.reading, spot);
  return lock
    ? `This lies in ${level.prefix}${linkTo(spot).path}, which cannot be changed. ${lock}`
    : outerLockOf(level);
}

/** The plan of the outermost file, and its bytes; `undefined` if none would differ. Warnings are added to `warnings`. */
export async function writeBack(
  level: Level,
  change: Change,
  warnings: string[],
): Promise<{ plan: Plan; bytes: Uint8Array } | undefined> {
  const { reading, holder, prefix } = level;
  let plan: Plan;
  try {
    plan = await change(({ path, reason }) => warnings.push(located(prefix + path, reason)));
  } catch (error) {
    const { path, reason } = error as Partial<EncodeError>;
    throw prefix && path !== undefined && reason ? new Error(located(prefix + path, reason)) : error;
  }
  const { length } = reading.bytes;
  if (plan.size === length && plan.parts.every((part) => "offset" in part && part.length === length)) return undefined;
  const bytes = bytesOfPlan(plan, reading.bytes);
  if (!holder) return { plan, bytes };
  return writeBack(holder.level, (warn) => editField(holder.level.reading, holder.spot, bytes, warn), warnings);
}

const located = (path: string, reason: string) => (path ? `${path}: ${reason}` : reason);
