/** Whether a fetched format's file is what the lock pins. */
import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { LOCK_FILE } from "../registry/lock.ts";
import { hashWhenFetched, withHash } from "../registry/seal.ts";
import { type Found, NotRestored } from "./places.ts";

/** Throws if the file is missing, or is another version's. Returns a warning if it is the pinned one with edits. */
export function checkPinned({ name, file, pin }: Found): string | undefined {
  if (!pin) return undefined;
  const [pinned, path] = [`${LOCK_FILE} pins ${name}@${pin.version}`, relative(".", file)];
  if (!existsSync(file)) throw new NotRestored(`${pinned}, but ${path} is missing`);
  const text = readFileSync(file, "utf8");
  if (withHash(text, pin.sha256) !== undefined) return undefined;

  const version = /^format\s[^{]*\{[^}]*?\bversion\s+"([^"]*)"/m.exec(text)?.[1] ?? pin.version;
  const fetched = hashWhenFetched(file);
  if (fetched ? fetched === pin.sha256 : version === pin.version) return `${path} differs from what ${LOCK_FILE} pins`;
  throw new NotRestored(`${pinned}, but ${path} is ${version === pin.version ? "another definition" : version}`);
}
