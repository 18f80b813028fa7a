/** What `publish` and `pack` hand out. */
import { compile, DefinitionError } from "@binfmt/core";
import { type Definition, decodeText, parse, print } from "@binfmt/core/language";
import type { SampleReport } from "@binfmt/registry-api";
import { FORMAT_NAME, SAMPLE_NAME, VERSION } from "@binfmt/registry-api/rules";
import { Option } from "commander";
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
  const asWritten = standsAlone(source, identity);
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
  return { ...project, ...identity, definition, text, asWritten, readme, reports };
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

function standsAlone(source: string, { name, version }: Identity): boolean {
  let alone: Definition;
  try {
    alone = parse(source);
  } catch (error) {
    // It loaded before, so it is in Kaitai's notation or needs its imports.
    if (error instanceof DefinitionError) return false;
    throw error;
  }
  return !alone.imports?.length && alone.format?.name === name && alone.format.version === version;
}
