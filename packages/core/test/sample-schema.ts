export const u8 = { kind: "integer", min: 0, max: 255, as: "number" };
export const u64 = { kind: "integer", min: 0, max: "18446744073709551615", as: "bigint" };
export const text = { kind: "string" };
export const bytes = { kind: "bytes" };
export const named = (index) => ({ kind: "named", index });
export const arrayOf = (item, rest?) => ({ kind: "array", item, ...rest });
export const either = (...shapes) => ({ kind: "switch", arms: shapes.map((shape) => ({ shape })) });
export const field = (name, shape, rest?) => ({ name, shape, ...rest });
export const struct = (name, ...fields) => ({ kind: "struct", name, fields });
export const schemaOf = (...types) => ({ root: named(0), types });

export const image = schemaOf(
  struct(
    "Image",
    field("magic", { kind: "bytes", length: 2 }, { supplied: "const", fill: "8950" }),
    field("count", u8, { supplied: "derived" }),
    field("id", u64, { doc: "Unique.", verbatim: true }),
    field("gamma", { kind: "float", bytes: 4 }),
    field("levels", arrayOf(u8, { packed: "Uint8Array", length: 2 })),
    field("mode", named(4)),
    field("speed", named(5)),
    field("note", text, { optional: true }),
    field("chunks", arrayOf(named(1))),
    field("gaps", { kind: "unclaimed" }),
    field("area", u8, { supplied: "computed" }),
  ),
  struct(
    "Chunk",
    field("length", u8, { supplied: "derived" }),
    field("type", { kind: "string", length: 4 }),
    field("data", {
      kind: "switch",
      selector: "type",
      arms: [
        { cases: ["IHDR"], shape: named(2) },
        { cases: ["tEXt", "iTXt"], shape: text },
        { cases: ["IEND"], shape: { kind: "nothing" } },
        { shape: bytes },
      ],
    }),
  ),
  struct(
    "Header",
    field("width", u8),
    field("color", named(3)),
    field("key", {
      kind: "switch",
      selector: "color",
      arms: [{ cases: ["gray"], shape: u8 }, { cases: [7], shape: text }, { shape: bytes }],
    }),
  ),
  {
    kind: "enum",
    name: "Color",
    base: u8,
    members: [
      { name: "gray", value: 0 },
      { name: "rgb", value: 2, label: "True colour" },
    ],
  },
  { kind: "flags", name: "Mode", base: u8, members: [{ name: "read", value: 1 }] },
  { kind: "map", name: "Speed", base: u8, text: false, values: [128, 256] },
);
