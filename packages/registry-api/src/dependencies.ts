/** How one format names another: `import "riff@^1.2.0" as riff`. */
import { parse } from "@binfmt/core/language";
import validRange from "semver/ranges/valid.js";
import { FORMAT_NAME } from "./rules.ts";

const MAX_RANGE_LENGTH = 256;

export interface Requirement {
  name: string;
  range: string;
}

/** Nothing for a path that names no format, such as that of a file. */
export function requirementOf(path: string): Requirement | undefined {
  const [, name, range = "*"] = /^(?:@formats\/)?([^@]*)(?:@(.+))?$/.exec(path) ?? [];
  if (!name || !FORMAT_NAME.pattern.test(name)) return undefined;
  return range.length <= MAX_RANGE_LENGTH && validRange(range) ? { name, range } : undefined;
}

/** The formats that a definition imports itself. Throws a `DefinitionError` if it imports anything else. */
export function requirementsOf(source: string, file?: string): Requirement[] {
  const found = new Map<string, Requirement>();
  parse(source, {
    file,
    readImport(path) {
      const requirement = requirementOf(path);
      if (!requirement) throw new Error('a published format can import only others, as in "riff@^1.2.0"');
      found.set(`${requirement.name}@${requirement.range}`, requirement);
      return { file: path, source: "" };
    },
  });
  return [...found.values()];
}
