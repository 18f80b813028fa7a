/** Ways to ask an independent program what is wrong with each of many files. */
import { spawnSync } from "node:child_process";

/** Given paths, returns the complaints about each file. */
export type Judge = (files: string[]) => string[][];

const PYTHON_LOOP = `
import json, sys, warnings
def judge(file):
    found = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        warnings.simplefilter("ignore", ResourceWarning)
        try:
            for complaint in complaints(file) or []: found.append(str(complaint))
        except Exception as error: found.append(f"{type(error).__name__}: {error}")
    return found + [str(warning.message) for warning in caught]
files = json.load(sys.stdin)
print("\\n" + json.dumps([judge(file) for file in files]))
`;

function run([command, ...options]: string[], input?: string) {
  const result = spawnSync(command, options, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (result.error) throw result.error;
  return result;
}

/** One process of the system's Python. The script defines `complaints(file)`; exceptions and warnings count too. */
export function pythonJudge(script: string): Judge {
  return (files) => {
    const { status, stdout, stderr } = run(["/usr/bin/python3", "-c", script + PYTHON_LOOP], JSON.stringify(files));
    if (status !== 0) throw new Error(`the judge failed: ${stderr}`);
    return JSON.parse(stdout.slice(stdout.trimEnd().lastIndexOf("\n")));
  };
}

/** One process for each file. Complaints are a failing exit, each line of stderr, and lines of stdout that match. */
export function commandJudge(command: string[], inOutput?: RegExp): Judge {
  return (files) =>
    files.map((file) => {
      const { status, signal, stdout, stderr } = run([...command, file]);
      return [
        ...stderr.split("\n").filter(Boolean),
        ...stdout.split("\n").filter((line) => inOutput && line.search(inOutput) >= 0),
        ...(status === 0 ? [] : [`${command[0]} ended with ${signal ?? status}`]),
      ];
    });
}
