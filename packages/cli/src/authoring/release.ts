/** What `publish` and `pack` hand out. */
import { join } from "node:path";
import { compile, DefinitionError, type Schema } from "@binfmt/core";
import { decodeText, parse, print } from "@binfmt/core/language";
import type { SampleReport } from "@binfmt/registry-api";
import { requirementOf } from "@binfmt/registry-api/dependencies";
import { FORMAT_NAME, SAMPLE_NAME, VERSION } from "@binfmt/registry-api/rules";
import { Option } from "commander";
import { isFile, parseAlone } from "../definitions/imports.ts";
import type { LoadOptions } from "../definitions/load.ts";
import { UsageError } from "../errors.ts";
import { readInput } from "../io/input.ts";
import { warn } from "../io/output.ts";
import { checked } from "../registry/names.ts";
import { loadProject, type Project, textBeside } from "./project.ts";
import { runSample } from "./samples.ts";

export interface ReleaseOptions extends LoadOptions {
  as?: string;
}

interface Identity {
  name: string;
  version: string;
}

export interface Release extends Project, Identity {
  /** Self-contained .binfmt, of which `definition` is the model. */
  text: string;
  /** Whether `text` is the author's file, rather than a bundle or a conversion. */
  asWritten: boolean;
  /** The author's file, if it imports formats by name and nothing else. A registry keeps those as dependencies. */
  withImports: string | undefined;
  schema: Schema;
  readme: string | undefined;
  reports: SampleReport[];
}

export function asOption(): Option {
  return new Option("--as <name@version>", "for a .ksy or reader-rules file, which cannot say them itself");
}

/** Throws unless the definition is right and every sample reads. */
export async function prepareRelease(path: string, options: ReleaseOptions): Promise<Release> {
  const project = await loadProject(path, options);
  const identity = identityOf(project, options.as);
  const source = decodeText(await readInput(project.file));
  const imports = importsAsWritten(source, identity);
  const asWritten = imports?.length === 0;
  const folders = [project.folder, ...(options.importPath ?? [])];
  const isFormat = (path: string) => requirementOf(path) && !folders.some((folder) => isFile(join(folder, path)));
  const withImports = imports?.length && imports.every(isFormat) ? source : undefined;
  const bundled = () => print({ ...project.definition, format: { ...project.definition.format, ...identity } });
  const text = asWritten ? source : bundled();

  // From the text, since that is all that others will have.
  const definition = parse(text, { file: `${identity.name}.binfmt` });
  const format = compile(definition);
  for (const { name } of project.samples) checked(name, SAMPLE_NAME, "a sample's name");
  const reports = project.samples.map((sample) => runSample(format, sample));
  for (const { name, problem } of reports) if (problem) warn(`the sample ${name} does not round-trip: ${problem}`);
  if (!reports.length) warn("there are no files in samples/, so nothing shows that the format works");

  const readme = await textBeside(project, /^readme(\.md|\.markdown)?$/i);
  return { ...project, ...identity, definition, text, asWritten, withImports, schema: format.schema, readme, reports };
}

function identityOf({ definition: { format }, file }: Project, as: string | undefined): Identity {
  const given = as === undefined ? undefined : /^(?<name>.+)@(?<version>.+)$/.exec(as)?.groups;
  if (as !== undefined && !given) throw new UsageError("--as takes a name and a version, as in savegame@1.0.0");
  const { name, version } = given ?? format ?? {};
  if (name === undefined || version === undefined) {
    const example = FORMAT_NAME.pattern.test(name ?? "") ? name : "NAME";
    throw new UsageError(
      `${file} gives no ${name === undefined ? "name and version" : "version"}`,
      `Add --as ${example}@1.0.0, or in a .binfmt file write: format ${example} { version "1.0.0" }`,
    );
  }
  return { name: checked(name, FORMAT_NAME, "a format's name"), version: checked(version, VERSION, "a version") };
}

/** Nothing if the text cannot be published as it is, whatever it imports. */
function importsAsWritten(source: string, { name, version }: Identity): string[] | undefined {
  try {
    const { definition, imports } = parseAlone(source, name);
    return definition.format?.name === name && definition.format.version === version ? imports : undefined;
  } catch (error) {
    // It loaded before, so it is in Kaitai's notation.
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}
