import { type FormatSummary, SearchPage } from "@binfmt/registry-api";
import { Command, InvalidArgumentError } from "commander";
import { examples } from "../help.ts";
import { note, print } from "../io/output.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { anonymous, route } from "../registry/client.ts";
import { styleFor } from "../terminal/style.ts";
import { table } from "../terminal/table.ts";
import { safeJson } from "../terminal/text.ts";

const PAGE = 100;

interface Options extends RegistryOptions {
  limit: number;
  json?: boolean;
}

function parseLimit(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number above 0.");
}

export default (): Command =>
  new Command("search")
    .description("Find formats in the registry by name, description, extension or MIME type.")
    .summary("Find formats in the registry.")
    .argument("[words...]", "what to look for (default: everything)")
    .option("-n, --limit <n>", "the most results to show", parseLimit, 20)
    .option("--json", "print them as JSON")
    .addOption(registryOption())
    .addHelpText(
      "after",
      examples({
        "binfmt search archive": "By a word of the description",
        "binfmt search .jpg": "By extension",
        "binfmt search image/png --json": "By MIME type, for a script",
      }),
    )
    .action(search);

async function search(words: string[], options: Options): Promise<void> {
  const registry = anonymous(options);
  const query = words.join(" ");
  const formats: FormatSummary[] = [];
  let cursor = "";
  do {
    const limit = String(Math.min(PAGE, options.limit - formats.length));
    const page = await registry.get(route`/formats?q=${query}&limit=${limit}&cursor=${cursor}`, SearchPage);
    formats.push(...page.formats);
    cursor = (page.formats.length && page.nextCursor) || "";
  } while (cursor && formats.length < options.limit);

  const { cyan, dim } = styleFor(process.stdout);
  const rows = formats.map(({ name, version, official, deprecated, description }) => {
    return [name, version, deprecated ? "deprecated" : official ? "official" : "", description];
  });
  await print(options.json ? `${safeJson(JSON.stringify(formats, null, 2))}\n` : table(rows, [cyan, dim, dim]));
  if (!formats.length) note(`Nothing in ${registry.url} matches.`);
  if (cursor) note("There are more. Add words, or raise --limit.");
}
