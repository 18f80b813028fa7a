/** The server through a real client: Neovim, headless, with the set-up that the manual gives. */
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { executable, workspace } from "./run.ts";

const manual = readFileSync(new URL("../../../docs/editors.md", import.meta.url), "utf8");
const script = fileURLToPath(new URL("neovim.lua", import.meta.url));

const marked = (...lines) => `\ufeff${lines.join("\r\n")}\r\n`;

test("Neovim shows errors, completes, explains, jumps, renames and formats", { timeout: 180_000 }, () => {
  const { path } = workspace({
    "init.lua": /^```lua init.lua\n(.*?)^```/ms.exec(manual)[1],
    "bin/binfmt": `#!/bin/sh\nexec "${process.execPath}" "${executable}" "$@"\n`,
    "lib.binfmt": marked("struct Header { /* 😀 */ kind: u8", "  /// In pixels.", "  width: u16le", "}"),
    "closed.binfmt": marked('import "./lib.binfmt"; struct C { /* 😀 */ h: Header; d: bytes(h.width) }'),
    "main.binfmt": marked(
      'import "./lib.binfmt"',
      'import "png" as png',
      "struct File {",
      "header:Header",
      "  /* 😀 */ row: bytes(header.widht)",
      "  picture: png",
      "}",
    ),
  });
  chmodSync(path("bin/binfmt"), 0o755);
  const homes = Object.fromEntries(["CONFIG", "DATA", "CACHE", "STATE"].map((each) => [`XDG_${each}_HOME`, path(".home")]));
  execFileSync("nvim", ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "main.binfmt", "-S", script], {
    cwd: path(""),
    env: { ...process.env, ...homes, PATH: path("bin") + delimiter + process.env.PATH },
    stdio: ["ignore", "pipe", "pipe"],
    timeout: 170_000,
  });

  expect(JSON.parse(readFileSync(path("seen.json"), "utf8"))).toEqual({
    misspelt: [["widht", expect.stringContaining("Did you mean `width`?")]],
    halfTyped: [[":", expect.stringContaining("Expected `)`")]],
    completions: ["kind", "width", "$parent"],
    hover: "```binfmt\nwidth: u16le\n```\n\n2 bytes, at offset 1 in Header\n\nIn pixels.",
    jumps: ["lib.binfmt: kind", "png.binfmt: Png"],
    references: ["closed.binfmt:1", "lib.binfmt:3", "main.binfmt:5"],
    unsavedImport: [["width", expect.stringContaining("has no `width`")]],
    outline: ["[Module] png", "[Struct] File", "[Field] header", "[Field] row", "[Field] picture"],
    refusal: expect.stringContaining("there is a `kind` already"),
  });
  const saved = (name) => readFileSync(path(name), "utf8");
  expect(saved("lib.binfmt")).toBe(marked("struct Header { /* 😀 */ kind: u8", "  /// In pixels.", "  größe: u16le", "}"));
  expect(saved("closed.binfmt")).toBe(marked('import "./lib.binfmt"; struct C { /* 😀 */ h: Header; d: bytes(h.größe) }'));
  expect(saved("main.binfmt")).toBe(
    marked(
      'import "./lib.binfmt"',
      'import "png" as png',
      "struct File {",
      "  header: Header",
      "  /* 😀 */ row: bytes(header.größe)",
      "  picture: png",
      "}",
    ),
  );
});
