import { type Publication, Release as Published, User } from "@binfmt/registry-api";
import { MAX_README_LENGTH, MAX_SAMPLES } from "@binfmt/registry-api/rules";
import { Command } from "commander";
import { projectArgument } from "../authoring/project.ts";
import { asOption, prepareRelease, type Release, type ReleaseOptions } from "../authoring/release.ts";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note, print, warn } from "../io/output.ts";
import { importPathOption } from "../options.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { isRefusal, loggedIn, Refused, type Registry, route, tokenFor, Unreachable } from "../registry/client.ts";
import { formatDetail } from "../registry/wanted.ts";
import { table } from "../terminal/table.ts";
import { sizeText } from "../terminal/text.ts";

interface Options extends ReleaseOptions, RegistryOptions {
  dryRun?: boolean;
}

export default (): Command =>
  new Command("publish")
    .description("Publish a format's definition, README and samples. A version can never be changed or removed.")
    .summary("Publish a version of your format.")
    .addArgument(projectArgument())
    .option("--dry-run", "check it and list what would be sent, but send none of it")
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
  const publication = publicationOf(release);
  if (options.dryRun) {
    await print(contentsOf(release));
    await checkRights(release, options);
    return note(`Dry run: ${name}@${version} was not published.`);
  }

  const registry = loggedIn(options);
  await print(contentsOf(release));
  await registry.ask("PUT", route`/formats/${name}/${version}`, Published, publication);
  await print(`Published ${name}@${version} at ${registry.url}/formats/${name}\n`);
}

function publicationOf({ text, readme, samples }: Release): Publication {
  if (samples.length > MAX_SAMPLES) {
    throw new UsageError(`there are ${samples.length} samples, and a registry takes ${MAX_SAMPLES}`);
  }
  if (readme && readme.length > MAX_README_LENGTH) {
    throw new UsageError(`the README has ${readme.length} characters, and a registry takes ${MAX_README_LENGTH}`);
  }
  const encoded = samples.map(({ name, data }) => ({ name, data: Buffer.from(data).toString("base64") }));
  return { definition: text, readme, samples: encoded };
}

function contentsOf({ name, file, text, asWritten, readme, reports }: Release): string {
  const sizeOf = (content: string) => sizeText(Buffer.byteLength(content));
  return table([
    [`${name}.binfmt`, sizeOf(text), asWritten ? "" : `generated from ${file}`],
    ...(readme === undefined ? [] : [["README.md", sizeOf(readme), ""]]),
    ...reports.map(({ name, size, roundTrips }) => {
      return [`samples/${name}`, sizeText(size), roundTrips ? "reads and round-trips" : "reads"];
    }),
  ]);
}

/** Asks what the registry would refuse, without sending it the format. A dry run works offline too. */
async function checkRights(release: Release, options: Options): Promise<void> {
  const unchecked = (reason: string) => warn(`the name and version may be taken, which is not checked: ${reason}`);
  if (!tokenFor(options)) return unchecked("you are not logged in");
  try {
    await requirePublishable(loggedIn(options), release);
  } catch (error) {
    if (error instanceof Unreachable) unchecked(error.message);
    else if (!isRefusal(error, "not-found")) throw error;
  }
}

async function requirePublishable(registry: Registry, { name, version }: Release): Promise<void> {
  const { username } = await registry.get(route`/user`, User);
  const { official, owners, versions } = await formatDetail(registry, name);
  if (official) throw new Refused({ code: "reserved-name", message: `the name ${name} is reserved` });
  if (!owners.includes(username)) {
    throw new Refused({ code: "not-owner", message: `${name} belongs to ${owners.join(", ")}` });
  }
  if (versions.some((published) => published.version === version)) {
    throw new Refused({ code: "version-exists", message: `${name}@${version} is already published` });
  }
}
