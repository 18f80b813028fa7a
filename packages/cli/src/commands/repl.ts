import { start } from "node:repl";
import { inspect } from "node:util";
import { Place } from "@binfmt/core/language";
import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { withBinaryFile } from "../files/binary-file.ts";
import { Session } from "../files/session.ts";
import { examples } from "../help.ts";
import { note, warn } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
import { report } from "../terminal/report.ts";
import { styleFor } from "../terminal/style.ts";
import { safeLines, safeText } from "../terminal/text.ts";
import { LiveValue } from "../values/live-value.ts";

const DEPTH = 3;

export default (): Command =>
  addReadOptions(
    new Command("repl")
      .description("Explore and edit a file in a Node REPL, with its fields in scope.")
      .summary("Explore and edit a file in a Node REPL.")
      .argument("<file>", "the file"),
  )
    .addHelpText(
      "after",
      examples({
        "binfmt repl logo.gif": "Then try: blocks.length, width = 64, .save",
        "echo 'width * height' | binfmt repl logo.gif": "Evaluate an expression",
      }),
    )
    .action(repl);

async function repl(path: string, options: ReadOptions): Promise<void> {
  if (path === "-") throw new UsageError("the REPL reads commands from standard input, so it needs a file");
  const session = await withBinaryFile(path, options, async (file) => new Session(path, file));
  const live = new LiveValue(Place.root(session.file.format.schema, session.value));
  const interactive = process.stdin.isTTY === true;
  if (interactive) {
    note(`${safeText(path)} as ${session.file.formatName}. In scope: ${[...session.fieldNames, "$root"].join(", ")}`);
    note("Tab completes. `.save` writes your changes, `.save FILE` writes them elsewhere, and `.exit` leaves.");
  }

  const server = start({
    prompt: interactive ? `${safeText(session.file.formatName)}> ` : "",
    // In a context of its own, a field may be named `process`, and the CLI's globals stay as they are.
    useGlobal: false,
    ignoreUndefined: true,
    writer: (result) => display(live.annotated(result, DEPTH)),
  });
  server.prependListener("line", () => live.forgetLatest());
  const save = (target?: string) => session.save(target).then((saved) => note(`Saved ${saved}`), report);
  const fill = (context: object) => {
    Object.assign(context, {
      save: (target?: string) => void save(target),
      $root: live.value,
      $format: session.file.format,
      Uint8Array,
    });
    for (const name of session.fieldNames) {
      Object.defineProperty(context, name, {
        get: () => live.value[name],
        set: (value) => Reflect.set(live.value, name, value),
        enumerable: true,
        configurable: true,
      });
    }
  };
  fill(server.context);
  server.on("reset", fill);
  server.defineCommand("save", {
    help: "Write the changes to the file, or to the one named",
    action(target) {
      this.clearBufferedCommand();
      void save(target.trim() || undefined).then(() => interactive && this.displayPrompt());
    },
  });

  await new Promise((done) => server.on("exit", done));
  await session.idle();
  if (session.hasUnsavedChanges()) warn("the changes were not saved");
}

function display(value: unknown): string {
  if (Object.prototype.toString.call(value) === "[object Error]") {
    return safeLines(`${(value as Error).name}: ${(value as Error).message}`);
  }
  const text = inspect(value, { colors: styleFor(process.stdout).enabled, depth: DEPTH });
  // `inspect` escapes the controls in strings, so an escape character here starts one of its own colours.
  return text.split("\x1b").map(safeLines).join("\x1b");
}
