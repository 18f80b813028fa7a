import { Command } from "commander";
import { checkFile, type LoadOptions } from "../definitions/load.ts";
import { definitionPath } from "../definitions/resolve.ts";
import { examples } from "../help.ts";
import { print } from "../io/output.ts";
import { addDefinitionOptions } from "../options.ts";
import { report } from "../terminal/report.ts";
import { safeText } from "../terminal/text.ts";

export default (): Command =>
  addDefinitionOptions(
    new Command("check")
      .description("Report every error in a definition.")
      .argument("<definition...>", "a .binfmt, .ksy or reader-rules file, or a C header"),
  )
    .addHelpText(
      "after",
      examples({
        "binfmt check save.binfmt": "Check one definition",
        "binfmt check log.h --abi arm": "Check every struct of a C header",
        "binfmt check gallery/image/*.ksy -I gallery": "Check Kaitai definitions that use absolute imports",
      }),
    )
    .action(check);

async function check(definitions: string[], options: LoadOptions): Promise<void> {
  for (const definition of definitions) {
    try {
      await checkFile(await definitionPath(definition), options);
      await print(`${safeText(definition)}: ok\n`);
    } catch (error) {
      report(error);
    }
  }
}
