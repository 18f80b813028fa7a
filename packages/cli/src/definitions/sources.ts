/** Which files `fmt` may rewrite. */
import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { fileError, UsageError } from "../errors.ts";
import { fetchedDefinitionPath, LOCK_FILE, readPins } from "../registry/lock.ts";

const NOT_SOURCE = /^(\..*|node_modules|dist)$/;

/** The file itself, or the definitions below a folder. */
export function sourcesAt(path: string): string[] {
  if (path === "-") return [path];
  try {
    if (statSync(path).isDirectory()) {
      const found = [...definitionsBelow(path)];
      if (!found.length) throw new UsageError(`${path} holds no .binfmt file`);
      return found.filter((file) => !isFetched(file));
    }
    // Another notation may happen to parse as ours, as `struct a {};` does.
    if (!isBinfmt(path)) {
      const hint = "`binfmt convert` makes one of a definition in another notation.";
      throw new UsageError(`${path} is not a .binfmt file, so it was left alone`, hint);
    }
    if (isFetched(path)) throw new UsageError(`${LOCK_FILE} pins every byte of ${path}, so it was left alone`);
    return [path];
  } catch (error) {
    throw fileError(error, "read", (error as NodeJS.ErrnoException).path ?? path);
  }
}

/** Links are not followed: they may lead out of the folder, or round in it. */
function* definitionsBelow(folder: string): Generator<string> {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const entry of entries.filter(({ name }) => !NOT_SOURCE.test(name))) {
    if (entry.isDirectory()) yield* definitionsBelow(join(folder, entry.name));
    else if (entry.isFile() && isBinfmt(entry.name)) yield join(folder, entry.name);
  }
}

function isBinfmt(path: string): boolean {
  return extname(path).toLowerCase() === ".binfmt";
}

function isFetched(path: string): boolean {
  const file = realpathSync(path);
  const [name, project] = [basename(file, ".binfmt"), dirname(dirname(dirname(file)))];
  return fetchedDefinitionPath(project, name) === file && readPins(project).has(name);
}
