/** Debian's tools make the tests' files, and judge what the inspector makes of them. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sample } from "./browser.ts";

/** Runs `script` in a folder that holds `files`. Returns the file `result`, or else what was printed. */
export function shell(script, files, result?) {
  const cwd = mkdtempSync(join(tmpdir(), "binfmt-web-"));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    const printed = execFileSync("bash", ["-e", "-o", "pipefail", "-c", script], { cwd, stdio: "pipe" });
    return result ? readFileSync(join(cwd, result)) : printed.toString();
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const tagged = (name, picture) =>
  shell(
    `exiftool -q -Make=Acme -Model="Snap 3" -DateTimeOriginal="2024:03:01 12:30:00" ${name}`,
    { [name]: picture },
    name,
  );

/** A photo, a note and a PNG in a ZIP, in a .tar.gz. */
export const album = (png = sample("png", "palette.png")) =>
  shell(
    "zip -q album.zip photo.jpg note.txt dots.png; tar czf backup.tgz album.zip",
    {
      "photo.jpg": tagged("photo.jpg", sample("jpeg", "baseline.jpg")),
      "note.txt": "Taken at sea. ".repeat(20),
      "dots.png": png,
    },
    "backup.tgz",
  );
