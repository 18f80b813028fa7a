import { hex, workspace } from "./run.ts";

export const DEFINITION = `
/// A game's save file.
format save { version "1.0.0"; extensions "sav" }
endian little

struct Save {
  magic: bytes(6) const "SAVEv1"
  name: string(prefix u8)
  class: Class
  state: State
  gold: u64
  key: bytes(2)
  address: u16 show hex
  count: u8
  items: Item[count]
  let richest = gold > 1000
  bonus: u8 if class == Class.wizard
  sum: u16 = sum(raw(magic, items))
}
struct Item { id: u8; weight: f32 }
enum Class: u8 { knight = 0 "Sword and shield", wizard = 1, thief = 2 }
flags State: u8 { alive = 1, cursed = 2, hungry = 4 }
`;

/** Appends the checksum, worked out here rather than by binfmt. */
export function sealed(digits: string): Buffer {
  const body = hex(digits);
  const sum = body.reduce((total, byte) => total + byte, 0);
  return Buffer.concat([body, Buffer.from([sum & 0xff, sum >> 8])]);
}

export const PARTS = {
  magic: "534156457631",
  name: "03 416461",
  class: "00",
  state: "05",
  gold: "ffffffffffffffff",
  key: "c0de",
  address: "3412",
  items: "02 07 0000c03f 09 00000040",
};

export function saveFile(changes: Partial<typeof PARTS> = {}): Buffer {
  return sealed(Object.values({ ...PARTS, ...changes }).join(""));
}

export const JSON_FORM = {
  magic: "534156457631",
  name: "Ada",
  class: "knight",
  state: { alive: true, cursed: false, hungry: true },
  gold: "18446744073709551615",
  key: "c0de",
  address: 0x1234,
  count: 2,
  items: [
    { id: 7, weight: 1.5 },
    { id: 9, weight: 2 },
  ],
  richest: true,
  sum: saveFile().readUInt16LE(35),
};

/** A workspace with save.binfmt and a.sav. */
export function saveWorkspace(more: Record<string, string | Uint8Array> = {}) {
  return workspace({ "save.binfmt": DEFINITION, "a.sav": saveFile(), ...more });
}
