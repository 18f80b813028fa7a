// Checked by tsc in builder.test.ts. Each `@ts-expect-error` marks a program that must be refused.
import { b, compile, type Infer, type Input, is, type Part, type Plain } from "../../src/index.ts";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(_proof: Same<A, B>) => {};
const bytes = new Uint8Array();

// Values are flat objects, and derived fields are optional on write.
const Message = b.struct({ comment: b.stringz(), len: b.u8, data: b.array(b.i32, "len") }, { endian: "big" });
same<Infer<typeof Message>, { comment: string; len: number; data: number[] }>(true);
same<Input<typeof Message>, { comment: string; data: readonly number[]; len?: number }>(true);
Message.encode(Message.decode(bytes));
// @ts-expect-error `comment` is missing
Message.encode({ data: [] });
// @ts-expect-error an unknown field
Message.encode({ comment: "", data: [], size: 1 });
// @ts-expect-error a wrong type
Message.encode({ comment: 1, data: [] });

const Supplied = b.struct({
  magic: b.string(2).const("BM"),
  kind: b.u8.default(40),
  words: b.u8,
  header: b.struct({ length: b.u8, flags: b.u8 }),
  _: b.u8,
  gap: b.pad(2),
  secret: b.u8.hidden(),
  a: b.bytes("words * 4 - 2"),
  c: b.bytes("header.length"),
  d: b.bytes("min(secret, $remaining)").if("kind == 40"),
  twice: b.let("words * 2", "int"),
  sum: b.u32le.derived("crc32(raw(a, c))"),
});
Supplied.encode({ header: { flags: 1 }, a: bytes, c: bytes });
same<keyof Infer<typeof Supplied>, "magic" | "kind" | "words" | "header" | "a" | "c" | "d" | "twice" | "sum">(true);
same<Infer<typeof Supplied>["d"], Uint8Array | undefined>(true);
same<Infer<typeof Supplied>["twice"], number>(true);
// @ts-expect-error only `length` of the header is derived
Supplied.encode({ header: {}, a: bytes, c: bytes });
// @ts-expect-error a product of two fields derives neither
b.struct({ w: b.u8, h: b.u8, pixels: b.bytes("w * h") }).encode({ w: 1, pixels: bytes });

// Misspelt siblings.
// @ts-expect-error
b.struct({ count: b.u8, items: b.array(b.u8, "cuont") });
// @ts-expect-error
b.struct({ flag: b.bit, extra: b.u8.if("falg && true") });
// @ts-expect-error
b.struct({ n: b.u8, data: b.bytes(({ m }: { m: number }) => m) });
b.struct({ n: b.u8, tag: b.string(2).check('$it != "no such field"'), data: b.bytes("max(n, 0x1f)") });
b.struct({ cells: b.array(b.u8, "n") }, { parameters: { n: "int" } }).with(3);

// Numbers, enums, flags and maps.
const Color = b.enum(b.u8, { red: 1, green: { value: 2, label: "Green" } });
const Numbers = b.struct({
  big: b.u64,
  wide: b.bits(54),
  narrow: b.bits(53),
  color: Color,
  mode: b.flags(b.u8, { read: 4 }),
});
type Mode = { read: boolean; unknownBits?: number };
same<Infer<typeof Numbers>, { big: bigint; wide: bigint; narrow: number; color: "red" | "green" | number; mode: Mode }>(
  true,
);
Numbers.encode({ big: 1, wide: 1n, narrow: 1, color: "red", mode: {} });
// @ts-expect-error not a member
Color.encode("blue");
const Sizes = b.map(b.u8, { 0: 128, 2: 512 });
same<Infer<typeof Sizes>, 128 | 512 | { unmapped: number }>(true);

// A switch narrows by its selector.
const Closed = b.struct({ tag: b.u8, body: b.switch("tag", { 1: b.stringz(), 2: b.struct({ x: b.u8 }) }) });
const closed = Closed.decode(bytes);
if (closed.tag === 1) closed.body.toUpperCase();
else closed.body.x.toFixed();
// @ts-expect-error the arm of another tag
Closed.encode({ tag: 1, body: { x: 1 } });

const Open = b.struct({
  type: b.string(4),
  data: b.switch("type", { IHDR: b.struct({ width: b.u32be }), _: b.bytes("..") }),
});
const chunk = Open.decode(bytes);
if (is(chunk, "type", "IHDR")) chunk.data.width.toFixed();
// @ts-expect-error any other text selects the default arm
if (chunk.type === "IHDR") chunk.data.width;

const Named = b.struct({ color: Color, body: b.switch("color", { red: b.u8, _: b.stringz() }) });
const named = Named.decode(bytes);
if (named.color === "red") named.body.toFixed();

const either = b.oneof({ a: b.u8, z: b.stringz() }).decode(bytes);
if (either.z !== undefined) either.z.toUpperCase();

// extend, recursion, custom types, borrowed types and classes.
const Longer = Message.extend({ tail: b.bytes("len") });
same<keyof Infer<typeof Longer>, "comment" | "len" | "data" | "tail">(true);
// @ts-expect-error
Message.extend({ tail: b.bytes("lne") });

type Tree = { n: number; kids: Tree[] };
const Tree = b.recursive<Tree>((self) => b.struct({ n: b.u8, kids: b.array(self, "n") }));
Tree.decode(bytes).kids[0].kids[0].n.toFixed();

const Time = b.u32be.convert({
  decode: (seconds) => new Date(seconds * 1000),
  encode: (date) => date.getTime() / 1000,
});
b.struct({ at: Time }).decode(bytes).at.getFullYear();

const Borrowing = b.struct({ inner: b.use(compile<{ a: number }>("struct A { a: u8 }")) });
same<Infer<typeof Borrowing>, { inner: { a: number } }>(true);

class Bitmap extends b.class(b.struct({ width: b.u8, height: b.u8 })) {
  get area() {
    return this.width * this.height;
  }
}
Bitmap.decode(bytes).area.toFixed();
new Bitmap({ width: 32 }).encode();
// @ts-expect-error
new Bitmap({ widht: 32 });
b.struct({ icon: b.instance(Bitmap) })
  .decode(bytes)
  .icon.area.toFixed();
// @ts-expect-error a field with `if` is no type
b.array(b.u8.if("true"), 2);

// A draft reads as a value, and takes new items without their derived fields.
const Chunked = b.struct({ chunks: b.array(b.struct({ n: b.u8, data: b.bytes("n") }), "..") });
Chunked.edit(new Uint8Array(), (draft) => {
  draft.chunks[0].n satisfies number;
  draft.chunks.push({ data: new Uint8Array() });
  draft.chunks.splice(0, 1, { data: new Uint8Array() });
  draft.chunks = draft.chunks.filter(({ n }) => n > 0);
  // @ts-expect-error: `data` is not derived.
  draft.chunks.push({ n: 1 });
});

enum Shade {
  light = 0,
  dark = 1,
}
b.enum(b.u8, Shade).decode(new Uint8Array()) satisfies "light" | "dark" | number;

class Chunks extends b.class(Chunked, { guard: true }) {
  readonly own = 1;
}
new Chunks().clone().own satisfies number;
new Chunks().equals(new Chunks()) satisfies boolean;

// Arithmetic, widths and unions.
const Sevens = b.struct({ high: b.u8, low: b.u8 });
const Recoded = b.struct({
  size: Sevens.recode({
    reads: "$it.high << 7 | $it.low",
    writes: "{ high: $it >> 7, low: $it & 127 }",
    within: [0, 16383],
  }),
  data: b.bytes("size"),
  ratio: b.i32.recode({ reads: "$it / 65536.0 as float", writes: "int($it * 65536)" }),
  set: b.u8.recode({ reads: "($it != 0) as bool", writes: "$it ? 1 : 0" }),
  large: b.u64.within(0, 2n ** 60n),
  done: b.bool,
  width: b.bits(5),
  x: b.sbits("width"),
});
type Read = { size: number; data: Uint8Array; ratio: number; set: boolean; large: number | bigint; done: boolean };
same<Omit<Infer<typeof Recoded>, "width" | "x">, Read>(true);
same<Infer<typeof Recoded>["x"], number | bigint>(true);
Recoded.encode({ data: bytes, ratio: 0.5, set: true, large: 1, done: true, width: 3, x: -1 });
// @ts-expect-error a width is not derived
Recoded.encode({ data: bytes, ratio: 0.5, set: true, large: 1, done: true, x: -1 });
// @ts-expect-error
b.struct({ width: b.u8, x: b.bits("widht") });

const Value = b.union({ count: b.u32le, level: b.f32le });
same<Infer<typeof Value>, { count: number; level: number }>(true);
Value.encode({ level: 1.5 });

// A generic type is a function.
const List = <Item extends Part>(item: Item) => b.array(item, b.prefix(b.u8));
b.struct({ names: List(b.stringz()) })
  .decode(bytes)
  .names[0].toUpperCase();
const Counted = <Value, In>(item: Plain<Value, In>) => b.struct({ n: b.u8, items: b.array(item, "n") });
Counted(b.stringz()).decode(bytes).items[0].toUpperCase();
Counted(b.u8).encode({ items: [1] });

// Rules and references are no part of the value, and their names are checked.
const Album = b.struct(
  {
    favourite: b.u8.followsIndex("songs", { else: 0 }),
    cover: b.u8.followsOffset({ from: "offsetof(songs)" }).require("$it > favourite", "is too small"),
    songs: b.array(b.stringz(), "KEY"),
    rule: b.on(["items(songs)", "$self"], "cover = 0"),
  },
  { constants: { KEY: 2 } },
);
same<keyof Infer<typeof Album>, "favourite" | "cover" | "songs">(true);
// @ts-expect-error
b.struct({ a: b.u8, rule: b.on("c", "a = 1") });
// @ts-expect-error
b.struct({ a: b.u8.followsIndex("snogs"), songs: b.array(b.u8, 2) });
// @ts-expect-error
b.struct({ a: b.u8.require("c > 0") });
