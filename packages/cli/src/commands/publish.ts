import { type Publication, Release as Published } from "@binfmt/registry-api";
import { MAX_README_LENGTH, MAX_SAMPLES } from "@binfmt/registry-api/rules";
import { Command } from "commander";
import {
  isPublishedAlready,
  requireFit,
  requireImports,
  requireRights,
  sizeLimitOf,
  warnOfBreaks,
} from "../authoring/preflight.ts";
import { projectArgument } from "../authoring/project.ts";
import { asOption, prepareRelease, type Release, type ReleaseOptions } from "../authoring/release.ts";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note, print, warn } from "../io/output.ts";
import { importPathOption } from "../options.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { anonymous, loggedIn, type Registry, route, tokenFor } from "../registry/client.ts";
import { Unanswered, Unreachable } from "../registry/transport.ts";
import { table } from "../terminal/table.ts";
import { sizeText } from "../terminal/text.ts";

interface Options extends ReleaseOptions, RegistryOptions {
  dryRun?: boolean;
  bundle?: boolean;
}

export default (): Command =>
  new Command("publish")
    .description("Publish a format's definition, README and samples. A version can never be changed.")
    .summary("Publish a version of your format.")
    .addArgument(projectArgument())
    .option("--dry-run", "check it and list what would be sent, but send none of it")
    .option("--bundle", "include copies of the formats that it imports, instead of depending on them")
    .addOption(asOption())
    .addOption(importPathOption())
    .addOption(registryOption())
    .addHelpText(
      "after",
      examples({
        "binfmt publish --dry-run": "See what would become public",
        "binfmt publish": "Publish the version that the format block gives",
        "binfmt publish ogg.ksy --as ogg@1.0.0": "Publish a Kaitai definition, converted",
      }),
    )
    .action(publish);

async function publish(path: string, options: Options): Promise<void> {
  const release = await prepareRelease(path, options);
  const { name, version } = release;
  if (options.dryRun) {
    await rehearse(release, options);
    return note(`Dry run: ${name}@${version} was not published.`);
  }

  const registry = loggedIn(options);
  const limit = await sizeLimitOf(registry);
  // A registry that is too old to state its limit knows no dependencies either.
  const publication = publicationOf(release, options.bundle || limit === undefined);
  await print(contentsOf(release, publication));
  if (limit !== undefined) requireFit(publication, release, limit);
  await warnOfBreaks(registry, release);
  const isNew = await deliver(registry, release, publication);
  const page = `${registry.url}/formats/${name}`;
  await print(isNew ? `Published ${name}@${version} at ${page}\n` : `${alreadyThere(release)}, at ${page}\n`);
}

function alreadyThere({ name, version }: Release): string {
  return `${name}@${version} is already published with this very content`;
}

/** False if it was there before. Sending it twice does no harm, so that is how a lost reply is made up for. */
async function deliver(registry: Registry, release: Release, publication: Publication): Promise<boolean> {
  const { name, version } = release;
  for (const isRepeat of [false, true]) {
    try {
      await registry.ask("PUT", route`/formats/${name}/${version}`, Published, publication);
      return true;
    } catch (error) {
      if (await isPublishedAlready(error, registry, release)) return isRepeat;
      if (!(error instanceof Unanswered || (isRepeat && error instanceof Unreachable))) throw error;
      warn(error.message);
    }
  }
  throw new UsageError(
    `no reply came, so ${name}@${version} may or may not be published`,
    "Run the same command again. It succeeds in either case.",
  );
}

/** Asks what the registry would refuse, without sending it the format. A dry run works offline too. */
async function rehearse(release: Release, options: Options): Promise<void> {
  const publication = publicationOf(release, options.bundle);
  await print(contentsOf(release, publication));
  const unchecked = (reason: string) => warn(`the name and version may be taken, which is not checked: ${reason}`);
  const registry = anonymous(options);
  try {
    requireFit(publication, release, await sizeLimitOf(registry));
    await warnOfBreaks(registry, release);
    if (publication.definition === release.withImports) await requireImports(registry, release.withImports);
    if (tokenFor(options)) await requireRights(loggedIn(options), release);
    else unchecked("you are not logged in");
  } catch (error) {
    if (await isPublishedAlready(error, registry, release)) return note(alreadyThere(release));
    if (!(error instanceof Unreachable || error instanceof Unanswered)) throw error;
    requireFit(publication, release, undefined);
    unchecked(error.message);
  }
}

function publicationOf({ text, withImports, readme, samples }: Release, bundle = false): Publication {
  if (samples.length > MAX_SAMPLES) {
    throw new UsageError(`there are ${samples.length} samples, and a registry takes ${MAX_SAMPLES}`);
  }
  if (readme && readme.length > MAX_README_LENGTH) {
    throw new UsageError(`the README has ${readme.length} characters, and a registry takes ${MAX_README_LENGTH}`);
  }
  const encoded = samples.map(({ name, data }) => ({ name, data: Buffer.from(data).toString("base64") }));
  return { definition: bundle ? text : (withImports ?? text), readme, samples: encoded };
}

function contentsOf(
  { name, file, asWritten, withImports, readme, reports }: Release,
  { definition }: Publication,
): string {
  const sizeOf = (content: string) => sizeText(Buffer.byteLength(content));
  return table([
    [`${name}.binfmt`, sizeOf(definition), asWritten || definition === withImports ? "" : `generated from ${file}`],
    ...(readme === undefined ? [] : [["README.md", sizeOf(readme), ""]]),
    ...reports.map(({ name, size, roundTrips }) => {
      return [`samples/${name}`, sizeText(size), roundTrips ? "reads and round-trips" : "reads"];
    }),
  ]);
}
