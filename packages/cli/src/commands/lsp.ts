import { Command, Option } from "commander";
import type { LoadOptions } from "../definitions/load.ts";
import { examples } from "../help.ts";
import { importPathOption } from "../options.ts";

export default (): Command =>
  new Command("lsp")
    .description("Serve an editor: errors, completion, hover, rename and more, over the Language Server Protocol.")
    .requiredOption("--stdio", "talk over standard input and output")
    .addOption(importPathOption())
    // Some editors add this, and vscode-languageserver reads it itself.
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .addHelpText("after", examples({ "binfmt lsp --stdio": "The command to give your editor" }))
    .action(async ({ importPath }: LoadOptions) => (await import("../lsp/server.ts")).serve(importPath));
