import { python, pythonJudge, sampleReader, sweepTest } from "@binfmt/format-kit";
import msgpack from "@formats/msgpack";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("msgpack for Python reads values that outgrew their forms, and would write the same bytes", () => {
  const bytes = msgpack.edit(sample("person.msgpack"), ({ values: [{ map }] }) => {
    const [name, visits, tags, address] = map.map(({ value }) => value);
    name.string = "é".repeat(40000);
    visits.integer = -(2 ** 40);
    tags.array.push(...Array.from({ length: 20 }, (_, integer) => ({ integer })));
    address.map[1].value = { timestamp: { seconds: 2 ** 35, nanoseconds: 1 } };
  });
  const script = `import msgpack
wanted = dict(name="é" * 40000, visits=-2**40, tags=["maths", "engines", *range(20)],
    address=dict(city="London", zip=msgpack.Timestamp(2**35, 1)), score=1.5, active=True)
data = open(file, "rb").read()
print(msgpack.unpackb(data) == wanted, msgpack.packb(wanted) == data)`;
  expect(python(script, bytes)).toBe("True True");
});

test("every boundary between two forms is where msgpack for Python has it", () => {
  const powers = [4, 5, 7, 8, 15, 16, 31, 32, 63];
  const around = (power) => [-1n, 0n, 1n].map((step) => 2n ** BigInt(power) + step);
  const integers = powers.flatMap(around).flatMap((n) => (n > 2n ** 63n ? [n] : [n, -n]));
  const lengths = [0, 1, 2, 3, 4, 8, 15, 16, 17, 31, 32, 255, 256, 65535, 65536];
  const values = [
    ...integers.map((integer) => ({ integer })),
    ...lengths.flatMap((length) => [
      { string: "a".repeat(length) },
      { binary: new Uint8Array(length) },
      { type: 1, extension: new Uint8Array(length) },
      { array: Array(length).fill({ nil: true }) },
    ]),
  ];
  const script = `import msgpack
wanted = [${integers}] + [v for n in [${lengths}] for v in ("a" * n, bytes(n), msgpack.ExtType(1, bytes(n)), [None] * n)]
print(msgpack.packb(wanted) == open(file, "rb").read())`;
  expect(python(script, msgpack.encode({ values: [{ array: values }] }))).toBe("True");
});

sweepTest(msgpack, import.meta.url, {
  judge: pythonJudge(`
import msgpack
def distinct(pairs):
    if len({repr(key) for key, _ in pairs}) != len(pairs): raise ValueError("a key comes twice")
def complaints(file):
    data = open(file, "rb").read()
    unpacker = msgpack.Unpacker(strict_map_key=False, object_pairs_hook=lambda pairs: distinct(list(pairs)))
    unpacker.feed(data)
    while unpacker.tell() < len(data): unpacker.unpack()`),
});
