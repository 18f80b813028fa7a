import { join } from "node:path";
import { Command } from "commander";
import { packageFiles, tarball } from "../authoring/npm-package.ts";
import { projectArgument } from "../authoring/project.ts";
import { asOption, prepareRelease, type ReleaseOptions } from "../authoring/release.ts";
import { examples } from "../help.ts";
import { note, print } from "../io/output.ts";
import { importPathOption } from "../options.ts";
import { writeTogether } from "../registry/files.ts";
import { checked } from "../registry/names.ts";
import { plural, safeText } from "../terminal/text.ts";

const PACKAGE_NAME = {
  pattern: /^(?=.{1,214}$)(@[a-z0-9][a-z0-9._-]*\/)?[a-z0-9][a-z0-9._-]*$/,
  expected: "in lower case, like savegame or @you/savegame",
};

interface Options extends ReleaseOptions {
  name?: string;
  output: string;
}

export default (): Command =>
  new Command("pack")
    .description("Build an npm package like the official ones, and print the tarball's path.")
    .summary("Build a format's npm package.")
    .addArgument(projectArgument())
    .option("--name <package>", "the package's name (default: @formats/NAME)")
    .option("-o, --output <dir>", "the folder for the tarball", ".")
    .addOption(asOption())
    .addOption(importPathOption())
    .addHelpText(
      "after",
      examples({
        "binfmt pack": "Make formats-NAME-VERSION.tgz, for `npm install`",
        "binfmt pack --name @you/savegame": "Name it for `npm publish` under your own scope",
      }),
    )
    .action(pack);

async function pack(path: string, options: Options): Promise<void> {
  const release = await prepareRelease(path, options);
  const name = checked(options.name ?? `@formats/${release.name}`, PACKAGE_NAME, "a package's name");
  const files = await packageFiles(release, name);
  const file = join(options.output, `${name.replace("@", "").replace("/", "-")}-${release.version}.tgz`);
  writeTogether(new Map([[file, await tarball(files)]]));
  note(`Packed ${plural(files.size, "file")} as ${name}@${release.version}`);
  await print(`${safeText(file)}\n`);
}
