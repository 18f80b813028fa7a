/** Makes a publication's text of a file in a collection. */
import { type Definition, parse, print } from "@binfmt/core/language";
import { importKsy } from "@binfmt/kaitai";
import { requirementOf } from "@binfmt/registry-api/dependencies";
import { FORMAT_NAME, VERSION } from "@binfmt/registry-api/rules";
import type { Collection } from "./collection.ts";
import { binfmtCredit, type Credit, creditComments, creditReadme, kaitaiCredit } from "./credit.ts";

/** Nothing is wrong with the file, but it is not for this registry. */
export class Skipped extends Error {}

export interface Converted {
  name: string;
  /** Only if the file gives one. */
  version?: string;
  readme: string;
  sourceAt(version: string): string;
}

export function convert(collection: Collection, file: string): Converted {
  const converted = file.endsWith(".ksy") ? convertKaitai(collection, file) : convertBinfmt(collection, file);
  const { name, version } = converted;
  if (!FORMAT_NAME.pattern.test(name)) throw new Skipped(`the name ${name} must be ${FORMAT_NAME.expected}`);
  if (version !== undefined && !VERSION.pattern.test(version))
    throw new Error(`its version must be ${VERSION.expected}`);
  return converted;
}

function requireLicences(credits: Credit[]): void {
  const unlicensed = credits.find(({ license }) => !license);
  if (unlicensed === credits[0]) throw new Skipped("it has no licence");
  if (unlicensed) throw new Skipped(`it imports ${unlicensed.file}, which has no licence`);
}

function printed(definition: Definition, credits: Credit[]): Converted {
  const format = { name: "", ...definition.format };
  return {
    name: format.name,
    version: format.version,
    readme: creditReadme(credits),
    sourceAt: (version) => `${creditComments(credits)}\n${print({ ...definition, format: { ...format, version } })}`,
  };
}

function convertKaitai(collection: Collection, file: string): Converted {
  const used = new Set([file]);
  const definition = importKsy(collection.read(file), { file, readImport: collection.importReader(".ksy", used) });
  const credits = [...used].map((each) => kaitaiCredit(each, collection.read(each)));
  requireLicences(credits);
  return printed(definition, credits);
}

/** The file's own `format` block and the paths that it imports. */
function outline(collection: Collection, file: string) {
  const paths: string[] = [];
  const readImport = (path: string) => {
    paths.push(path);
    return { file: "", source: "" };
  };
  return { format: parse(collection.read(file), { file, readImport }).format, paths };
}

function convertBinfmt(collection: Collection, file: string): Converted {
  const text = collection.read(file);
  const { format, paths } = outline(collection, file);
  if (!format) throw new Skipped("it has no format block, and so no name or licence");
  const credit = binfmtCredit(file, text, format.license);
  requireLicences([credit]);
  if (format.version && paths.every((path) => requirementOf(path))) {
    return { name: format.name, version: format.version, readme: creditReadme([credit]), sourceAt: () => text };
  }

  const used = new Set([file]);
  const definition = parse(text, { file, readImport: collection.importReader(".binfmt", used) });
  const credits = [...used].map((each) => {
    // A file that is no format of its own is a part of this one.
    const { license } = outline(collection, each).format ?? format;
    return binfmtCredit(each, collection.read(each), license);
  });
  requireLicences(credits);
  return printed(definition, credits);
}
