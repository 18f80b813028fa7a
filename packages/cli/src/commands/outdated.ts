import { Command } from "commander";
import gt from "semver/functions/gt.js";
import { EXIT_DATA, setExitCode } from "../errors.ts";
import { examples } from "../help.ts";
import { note, print, warn } from "../io/output.ts";
import { choosePins, NoSolution } from "../registry/choose.ts";
import { isRefusal } from "../registry/client.ts";
import { type Pin, type Pins, readPins } from "../registry/lock.ts";
import { projectFolder } from "../registry/project.ts";
import { Sources } from "../registry/sources.ts";
import { table } from "../terminal/table.ts";
import { safeJson } from "../terminal/text.ts";

interface Standing {
  name: string;
  range?: string;
  current: string;
  /** What `update` would pin. */
  wanted?: string;
  latest?: string;
  deprecated?: string;
  takenDown?: string;
}

export default (): Command =>
  new Command("outdated")
    .description(
      "List the fetched formats that have newer versions, or are deprecated or taken down. Exits with 1 if any.",
    )
    .summary("List the fetched formats that have newer versions.")
    .option("--json", "print them as JSON")
    .addHelpText("after", examples({ "binfmt outdated": "See what `binfmt update` would do" }))
    .action(outdated);

async function outdated({ json }: { json?: boolean }): Promise<void> {
  const pins = readPins(projectFolder());
  const sources = new Sources();
  const updated = await afterUpdate(sources, pins);
  const all: Standing[] = [];
  for (const [name, pin] of pins) all.push(await standingOf(sources, name, pin, updated.get(name)));
  const behind = all.filter(isBehind);
  if (behind.length) setExitCode(EXIT_DATA);
  if (json) return print(`${safeJson(JSON.stringify(behind, null, 2))}\n`);
  if (!behind.length) return note("Every format is up to date.");

  const rows = behind.map(
    ({ name, range = "(imported)", current, wanted = "-", latest = "-", deprecated, takenDown }) => {
      const remark =
        takenDown !== undefined ? `taken down: ${takenDown}` : deprecated ? `deprecated: ${deprecated}` : "";
      return [name, range, current, wanted, latest, remark];
    },
  );
  await print(table([["Format", "Range", "Current", "Wanted", "Latest", ""], ...rows]));
}

async function afterUpdate(sources: Sources, pins: Pins): Promise<Pins> {
  try {
    return await choosePins(sources, pins, [...pins.keys()]);
  } catch (error) {
    if (!(error instanceof NoSolution)) throw error;
    warn(`\`binfmt update\` would fail: ${error.message}`);
    return new Map();
  }
}

async function standingOf(sources: Sources, name: string, pin: Pin, updated: Pin | undefined): Promise<Standing> {
  const known = { name, range: pin.range, current: pin.version, wanted: updated?.version };
  const isCurrent = ({ version }: { version: string }) => version === pin.version;
  try {
    const { version: latest, versions, takenDown } = await sources.detail(pin.registry, name);
    return {
      ...known,
      latest,
      deprecated: versions.find(isCurrent)?.deprecated,
      takenDown: takenDown?.find(isCurrent)?.reason,
    };
  } catch (error) {
    if (isRefusal(error, "taken-down")) return { ...known, takenDown: error.message };
    throw error;
  }
}

function isBehind({ current, wanted = current, latest, deprecated, takenDown }: Standing): boolean {
  return wanted !== current || (latest !== undefined && gt(latest, current)) || (deprecated ?? takenDown) !== undefined;
}
