/** Where `#include` looks. */
import { decodeText } from "@binfmt/core/language";
import type { Abi } from "../abi.ts";
import { attempt, isProblem } from "../problem.ts";
import { compilerHeader, standInHeader } from "./known-headers.ts";

export interface IncludeOptions {
  /** The folders in which to look for included files, in order. */
  includePath?: string[];
  /** Gives an included file, or `undefined` if there is none at that path. */
  readFile?: (path: string) => string | Uint8Array | undefined;
}

export interface Source {
  file?: string;
  text: string;
  /** The place in the include path after its own, where `#include_next` goes on. */
  nextFolder?: number;
}

/** Old headers have comments in all kinds of code pages, and compilers do not mind. */
export function textOf(source: string | Uint8Array): string {
  if (typeof source === "string") return source;
  const text = attempt(() => decodeText(source));
  return isProblem(text) ? new TextDecoder().decode(source) : text;
}

export function findInclude(
  { name, quoted, next }: { name: string; quoted: boolean; next: boolean },
  from: Source,
  { includePath = [], readFile }: IncludeOptions,
  abi: Abi,
): Source | undefined {
  const known = (text: string | undefined) => (text === undefined ? undefined : { file: `<${name}>`, text });
  const inFolder = (folder: string, nextFolder?: number) => {
    const file = normalized(/^([A-Za-z]:)?[/\\]/.test(name) ? name : `${folder}/${name}`);
    const source = readFile?.(file);
    return source === undefined ? undefined : { file, text: textOf(source), nextFolder };
  };
  const beside = /^(.*)[/\\]/.exec(from.file ?? "")?.[1] ?? ".";
  let found: Source | undefined = (quoted && !next ? inFolder(beside) : undefined) ?? known(compilerHeader(name, abi));
  for (let index = next ? (from.nextFolder ?? 0) : 0; !found && index < includePath.length; index++)
    found = inFolder(includePath[index], index + 1);
  return found ?? known(standInHeader(name, abi));
}

/** `..` stays, as it may follow a link. */
function normalized(path: string): string {
  return path.replaceAll("\\", "/").replace(/(?<=^|\/)(\.\/+)+/g, "");
}
