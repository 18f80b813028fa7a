import { Command } from "commander";
import { examples } from "../help.ts";
import { print } from "../io/output.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { anonymous } from "../registry/client.ts";
import { formatDetail, parseWanted, versionsIn } from "../registry/wanted.ts";
import { styleFor } from "../terminal/style.ts";
import { table } from "../terminal/table.ts";
import { plural, safeJson, safeText } from "../terminal/text.ts";

export default (): Command =>
  new Command("info")
    .description("Show a format's versions, owners and licence.")
    .argument("<name[@range]>", "a format in the registry")
    .option("--json", "print them as JSON")
    .addOption(registryOption())
    .addHelpText("after", examples({ "binfmt info gif": "See which versions there are" }))
    .action(info);

async function info(wanted: string, options: RegistryOptions & { json?: boolean }): Promise<void> {
  const { name, range } = parseWanted(wanted);
  const detail = await formatDetail(anonymous(options), name);
  const versions = range ? versionsIn(detail, range) : detail.versions;
  if (options.json) return print(`${safeJson(JSON.stringify({ ...detail, versions }, null, 2))}\n`);

  const { bold, dim } = styleFor(process.stdout);
  const verdict = detail.roundTrips ? "read and written back exactly" : "read, but not all written back exactly";
  const latest = detail.versions.find(({ version }) => version === detail.version);
  const facts = [
    ["extensions", detail.extensions.join(", ")],
    ["MIME types", detail.mime.join(", ")],
    ["licence", detail.license ?? ""],
    ["owners", detail.official ? "official" : detail.owners.join(", ")],
    ["imports", (latest?.dependencies ?? []).map(({ name, range }) => `${name}@${range}`).join(", ")],
    ["verified", detail.sampleCount ? `${plural(detail.sampleCount, "sample")} ${verdict}` : "no samples"],
  ].filter(([, value]) => value);
  const history = versions.map(({ version, publishedAt, deprecated }) => {
    return [version, publishedAt.slice(0, 10), deprecated ? `deprecated: ${deprecated}` : ""];
  });
  for (const { version, reason } of range ? [] : (detail.takenDown ?? []))
    history.push([version, "", `taken down: ${reason}`]);
  const heading = `${bold(`${name}@${detail.version}`)}  ${safeText(detail.description)}`.trimEnd();
  await print(`${heading}\n\n${table(facts, [dim])}\n${table(history)}`);
}
