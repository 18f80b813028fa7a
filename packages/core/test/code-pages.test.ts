import { execFileSync, spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { emitModule, parse } from "../src/language/index.ts";
import { ENCODING_NAMES, resolveEncoding } from "../src/model/encoding-names.ts";
import { format, hex, refusal } from "./helpers.ts";

const PAGES = ENCODING_NAMES.filter((name) => resolveEncoding(name).codePage);
const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const inPage = (label, extent = "..") => format(`s: string(${extent}, encoding: "${label}")`);

test.skipIf(spawnSync("python3", ["-V"]).status !== 0)("every byte of every page is as Python's codecs have it", () => {
  const program = `import json, sys
print(json.dumps([[bytes([b]).decode(page, "ignore") for b in range(256)] for page in sys.argv[1:]]))`;
  const tables = JSON.parse(execFileSync("python3", ["-c", program, ...PAGES], { encoding: "utf8" }));
  expect(PAGES).toHaveLength(24);
  for (const [index, page] of PAGES.entries()) {
    // Python reads the unassigned bytes of cp875 as the substitute character, which would not write back.
    const isUnassigned = (character, byte) => !character || (page === "cp875" && character === "\x1a" && byte !== 0x3f);
    const s = tables[index].map((c, byte) => (isUnassigned(c, byte) ? String.fromCharCode(0xdc00 + byte) : c)).join("");
    expect(inPage(page).decode(EVERY_BYTE), page).toEqual({ s });
    expect(inPage(page).encode({ s }), page).toEqual(EVERY_BYTE);
  }
});

// As iconv gives them.
test.each([
  ["IBM850", "47 72 81 e1 65 d5", "Grüßeı"],
  ["cp858", "d5", "€"],
  ["cp852", "9d a2 64 ab", "Łódź"],
  ["EBCDIC-CP-US", "c8 85 93 93 96 40 f1 5a", "Hello 1!"],
  ["cp500", "4f 4a 5a", "![]"],
  ["cp1140", "9f", "€"],
])("%s reads and writes %s", (label, bytes, s) => {
  expect(inPage(label).decode(hex(bytes))).toEqual({ s });
  expect(inPage(label).encode({ s })).toEqual(hex(bytes));
});

test("a character that the page lacks is refused, even one of ASCII", () => {
  expect(() => inPage("cp037").encode({ s: "€" })).toThrow(refusal("EncodeError", { code: "invalid" }));
  expect(() => inPage("cp864").encode({ s: "5%" })).toThrow('cp864 cannot hold "%"');
});

test("a terminator and a signature are in the page's own bytes", () => {
  expect(inPage("cp037", 'until ","').decode(hex("c1 2c 6b"))).toEqual({ s: "A\x8c" });
  const labelled = format('label: string(4, encoding: "cp037") const "VOL1"');
  expect(labelled.info.signatures).toEqual([[{ hex: "e5d6d3f1", offset: 0 }]]);
  for (const page of PAGES) expect(() => format(`s: string(2, encoding: "${page}") const "%|"`).info).not.toThrow();
});

test("a compiled module asks for the pages only if it uses one", () => {
  const moduleOf = (label) => emitModule(parse(`struct A { s: string(.., encoding: "${label}") }`)).js;
  expect(moduleOf("cp850")).toContain("codePage as");
  expect(moduleOf("cp850")).not.toContain("legacyEncoding");
  for (const label of ["cp437", "koi8-r"]) expect(moduleOf(label)).not.toContain("codePage");
});
