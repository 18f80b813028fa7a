import { readdirSync, readFileSync } from "node:fs";
import { compile } from "@binfmt/core";
import { expect, test } from "vitest";
import { editField, inputOf } from "../src/worker/field-input.ts";
import { Reading } from "../src/worker/reading.ts";
import { hintOf, locate } from "../src/worker/tree.ts";

const formats = new URL("../../../packages/formats/", import.meta.url);
const sourceOf = (name) => readFileSync(new URL(`${name}/${name}.binfmt`, formats));
const readImport = (wanted) => ({ file: wanted, source: sourceOf(wanted.split("@")[0]) });

/** One address for each field of the definition that the tree has. */
function distinctAddresses(node, address = [], kind = "", found = new Map()) {
  for (const [index, child] of (node.children ?? []).entries()) {
    const childKind = `${kind}/${typeof child.name === "string" ? child.name : ""}:${child.type}`;
    if (!found.has(childKind)) found.set(childKind, [...address, index]);
    distinctAddresses(child, [...address, index], childKind, found);
  }
  return found;
}

test.each(readdirSync(formats))(
  "applying a %s field's own text changes nothing",
  { timeout: 120_000 },
  async (name) => {
    const format = compile(sourceOf(name), { readImport });
    const [sample] = readdirSync(new URL(`${name}/samples`, formats));
    const bytes = readFileSync(new URL(`${name}/samples/${sample}`, formats));
    const reading = new Reading(bytes, format, { verify: true, partial: false });
    const places = [...distinctAddresses(reading.tree).values()].map((address) => locate(reading.tree, address));
    // An absent field that can be set has no text of its own.
    const open = places.filter((place) => inputOf(reading, place).kind !== "locked" && place.node.value !== undefined);
    expect(open.length).toBeGreaterThan(3);
    const ownInput = (place) => inputOf(reading, place).text ?? place.node.value;
    for (const place of open) {
      const { parts } = await editField(reading, place, ownInput(place));
      expect(parts, hintOf(place).path).toEqual([{ offset: 0, length: bytes.length }]);
    }
  },
);
