import { Command } from "commander";
import { describeFormats } from "../files/detect.ts";
import { examples } from "../help.ts";
import { print } from "../io/output.ts";
import { styleFor } from "../terminal/style.ts";
import { table } from "../terminal/table.ts";
import { safeJson } from "../terminal/text.ts";

export default (): Command =>
  new Command("list")
    .description("List the formats here: fetched, installed and built in.")
    .option("--json", "print them as JSON")
    .addHelpText("after", examples({ "binfmt list": "See which names --format takes" }))
    .action(list);

async function list({ json }: { json?: boolean }): Promise<void> {
  const formats = (await describeFormats())
    .map(({ known: { name, origin, file }, info: { version, description, extensions, mime } }) => {
      return { name, version, origin, description, extensions, mime, file };
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  if (json) return print(`${safeJson(JSON.stringify(formats, null, 2))}\n`);

  const style = styleFor(process.stdout);
  const rows = formats.map(({ name, version = "", origin, description = "" }) => {
    const firstSentence = description.split(/\n\n|(?<=\.)\s/)[0].replaceAll("\n", " ");
    return [name, version, origin, firstSentence];
  });
  await print(table(rows, [style.cyan, style.dim, style.dim]));
}
