import { cliVersion } from "binfmt:built";
import { Command } from "commander";
import { examples } from "./help.ts";
import { safeLines } from "./terminal/text.ts";

type CommandModule = () => Promise<{ default: () => Command }>;

/** Commands by their heading in `--help`. Each file's default export makes its `Command`. */
const GROUPS: Record<string, Record<string, CommandModule>> = {
  "Files:": {
    read: () => import("./commands/read.ts"),
    write: () => import("./commands/write.ts"),
    set: () => import("./commands/set.ts"),
    detect: () => import("./commands/detect.ts"),
    scan: () => import("./commands/scan.ts"),
    diff: () => import("./commands/diff.ts"),
    repair: () => import("./commands/repair.ts"),
    repl: () => import("./commands/repl.ts"),
  },
  "Definitions:": {
    check: () => import("./commands/check.ts"),
    fmt: () => import("./commands/fmt.ts"),
    convert: () => import("./commands/convert.ts"),
    compile: () => import("./commands/compile.ts"),
    lsp: () => import("./commands/lsp.ts"),
    list: () => import("./commands/list.ts"),
  },

  "Making a format:": {
    init: () => import("./commands/init.ts"),
    test: () => import("./commands/test.ts"),
    pack: () => import("./commands/pack.ts"),
  },
  "Registry:": {
    search: () => import("./commands/search.ts"),
    info: () => import("./commands/info.ts"),
    fetch: () => import("./commands/fetch.ts"),
    update: () => import("./commands/update.ts"),
    outdated: () => import("./commands/outdated.ts"),
    remove: () => import("./commands/remove.ts"),
    publish: () => import("./commands/publish.ts"),
    deprecate: () => import("./commands/deprecate.ts"),
    owners: () => import("./commands/owners.ts"),
    registry: () => import("./commands/registry.ts"),
  },
  "Your account:": {
    signup: () => import("./commands/signup.ts"),
    login: () => import("./commands/login.ts"),
    logout: () => import("./commands/logout.ts"),
    whoami: () => import("./commands/whoami.ts"),
    tokens: () => import("./commands/tokens.ts"),
    password: () => import("./commands/password.ts"),
  },
};

/** The program with only the command `wanted`, so that the others are never loaded; with all if it names none. */
export async function createProgram(wanted: string | undefined): Promise<Command> {
  const program = new Command("binfmt")
    .description("Read, write, edit and compare binary files, from one definition of their format.")
    .version(cliVersion)
    .exitOverride()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .showHelpAfterError("Add --help to see the options and examples.")
    .configureOutput({ outputError: (text, write) => write(safeLines(text)) })
    .addHelpText(
      "after",
      examples({
        "binfmt read photo.png": "Show a file as a tree",
        "binfmt set logo.gif width=64": "Change one field",
        "binfmt read save.dat -f save.binfmt": "Use your own definition",
        "binfmt read --help": "Each command has its own examples",
      }),
    )
    .addHelpText("after", "\nExit codes: 0 success; 1 the data does not fit the format; 2 a wrong call or definition.");

  const all = Object.entries(GROUPS).flatMap(([heading, commands]) =>
    Object.entries(commands).map(([name, load]) => ({ heading, name, load })),
  );
  const named = all.filter(({ name }) => name === wanted);
  for (const { heading, load } of named.length ? named : all) {
    const { default: create } = await load();
    program.addCommand(create().helpGroup(heading).copyInheritedSettings(program));
  }
  return program;
}
