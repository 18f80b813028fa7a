import { delimiter } from "node:path";
import { Option } from "commander";

export function importPathOption(): Option {
  return new Option("-I, --import-path <dir>", "a folder that serves absolute imports; may repeat").argParser(
    (folders, earlier: string[] = []) => [...earlier, ...folders.split(delimiter)],
  );
}
