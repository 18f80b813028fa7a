import { start } from "node:repl";
import { Place } from "@binfmt/core/language";
import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { withBinaryFile } from "../files/binary-file.ts";
import { marking } from "../files/marks.ts";
import { nestedFormats } from "../files/nested.ts";
import { Session } from "../files/session.ts";
import { examples } from "../help.ts";
import { note, warn } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
import { report } from "../terminal/report.ts";
import { displayResult } from "../terminal/result.ts";
import { safeText } from "../terminal/text.ts";
import type { Fields } from "../values/kinds.ts";
import { LiveValue, valueGiven } from "../values/live-value.ts";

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
  const formats = await nestedFormats([], options);
  const [live, found] = [
    new LiveValue(),
    new LiveValue("What $get gives is a copy. Change it with $set(path, value)."),
  ];
  const root = live.valueAt(Place.root(session.file.format.schema, session.value)) as Fields;
  const placeOf = (value: unknown) => live.placeOf(value) ?? found.placeOf(value);
  const interactive = process.stdin.isTTY === true;
  if (interactive) {
    note(`${safeText(path)} as ${session.file.formatName}. In scope: ${[...session.fieldNames, "$root"].join(", ")}`);
    note("$get(PATH) and $set(PATH, VALUE) reach into nested files, as in a path of `binfmt set`.");
    note("Tab completes. `.save` writes your changes, `.save FILE` writes them elsewhere, and `.exit` leaves.");
  }

  const server = start({
    prompt: interactive ? `${safeText(session.file.formatName)}> ` : "",
    // In a context of its own, a field may be named `process`, and the CLI's globals stay as they are.
    useGlobal: false,
    ignoreUndefined: true,
    writer: (result) => displayResult(result, placeOf, marking(formats)),
  });
  server.prependListener("line", () => {
    for (const each of [live, found]) each.forgetLatest();
  });
  const save = (target?: string) => session.save(target).then((saved) => note(`Saved ${saved}`), report);
  const fill = (context: object) => {
    Object.assign(context, {
      save: (target?: string) => void save(target),
      $get(path: string) {
        const { matches, chooses } = session.find(path, formats);
        const values = matches.map(({ place }) => found.valueAt(place));
        return chooses ? values : values[0];
      },
      $set(path: string, value: unknown) {
        const valueAt = (place: Place) => session.file.format.clone(valueGiven(place, value)) ?? undefined;
        session.change({ path, valueAt, removes: value === null }, formats);
      },
      $root: root,
      $format: session.file.format,
      Uint8Array,
    });
    for (const name of session.fieldNames) {
      Object.defineProperty(context, name, {
        get: () => root[name],
        set: (value) => Reflect.set(root, name, value),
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
