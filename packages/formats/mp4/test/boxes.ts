import { readFileSync } from "node:fs";

export const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));

/** Every box of that type, at any depth. */
export const boxesOf = ({ boxes = [] }, type) =>
  boxes.flatMap((box) => [...(box.type === type ? [box] : []), ...boxesOf(box.body, type)]);

export const bodyOf = (holder, type) => boxesOf(holder, type)[0].body;

export const padding = (size) => ({ type: "free", body: new Uint8Array(size - 8) });
