import { createHash } from "node:crypto";
import { compile } from "@binfmt/core";

function definitionOf(name: string): string {
  // Its own for each name, so that two new formats are not detected as each other.
  const magic = createHash("sha256").update(name).digest("hex").slice(0, 8);
  return `/// A list of named scores. Replace this line with what ${name} files hold: search looks at it.
format ${name} {
  version "0.1.0"
  extensions "${name}"
  license "MIT"
}
endian little

// The first struct is the whole file.
struct File {
  /// Leading constants are how binfmt detects the format.
  magic: bytes(4) const x"${magic.replace(/..(?!$)/g, "$& ")}"
  /// Fills itself in on write, because it counts \`entries\`.
  count: u16
  entries: Entry[count]
}

struct Entry {
  name: string(prefix u8)
  score: u32
}
`;
}

function readmeOf(name: string): string {
  return `# ${name}

Say here what ${name} files are, what writes them, and where they are specified.

\`\`\`sh
binfmt fetch ${name}
binfmt read example.${name}
\`\`\`

\`\`\`js
import { readFileSync } from "node:fs";
import format from "./formats/${name}/${name}.js";

console.log(format.decode(readFileSync("example.${name}")));
\`\`\`
`;
}

/** The files of a small format that works, by their path in its folder. */
export function starterFiles(name: string): Record<string, string | Uint8Array> {
  const definition = definitionOf(name);
  const entries = [
    { name: "first", score: 1200 },
    { name: "second", score: 950 },
  ];
  return {
    [`${name}.binfmt`]: definition,
    "README.md": readmeOf(name),
    [`samples/example.${name}`]: compile(definition).encode({ entries }),
  };
}
