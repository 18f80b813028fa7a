import { python, pythonJudge, sampleReader, sweepTest } from "@binfmt/format-kit";
import cbor from "@formats/cbor";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("cbor2 reads values that outgrew their forms, and would write the same bytes", () => {
  const bytes = cbor.edit(sample("person.cbor"), ({ values: [{ value }] }) => {
    const [name, visits, tags] = value.map.map((entry) => entry.value);
    name.string = "é".repeat(40000);
    visits.integer = -(2 ** 40);
    tags.array.push(...Array.from({ length: 30 }, (_, integer) => ({ integer })));
  });
  const script = `import cbor2
wanted = dict(name="é" * 40000, visits=-2**40, tags=["maths", "engines", *range(30)],
    address=dict(city="London", zip=None), score=1.5, active=True)
data = open(file, "rb").read()
print(cbor2.loads(data) == wanted, cbor2.dumps(cbor2.CBORTag(55799, wanted)) == data)`;
  expect(python(script, bytes)).toBe("True True");
});

test("every boundary between two forms is where cbor2 has it", () => {
  const integers = [24n, 2n ** 8n, 2n ** 16n, 2n ** 32n, 2n ** 53n].flatMap((n) => [n - 1n, n, -n, -n - 1n]);
  const lengths = [0, 23, 24, 255, 256, 65535, 65536];
  const values = [
    ...integers.map((integer) => ({ integer })),
    ...lengths.flatMap((length) => [
      { string: "a".repeat(length) },
      { tag: length, value: { bytes: new Uint8Array(length) } },
    ]),
  ];
  const script = `import cbor2
wanted = [${integers}] + [v for n in [${lengths}] for v in ("a" * n, cbor2.CBORTag(n, bytes(n)))]
print(cbor2.dumps(wanted) == open(file, "rb").read())`;
  expect(python(script, cbor.encode({ values: [{ array: values }] }))).toBe("True");
});

test("a shared value changes wherever it is used", () => {
  const bytes = cbor.edit(sample("shared.cbor"), ({ values: [{ value }] }) => {
    value.array[1].value.array[0].integer = 1000;
  });
  expect(python(`import cbor2; print(cbor2.load(open(file, "rb")))`, bytes)).toBe("[[1], [1000], [1000]]");
});

sweepTest(cbor, import.meta.url, {
  judge: pythonJudge(`
import cbor2, io
def complaints(file):
    data = open(file, "rb").read()
    stream = io.BytesIO(data)
    while stream.tell() < len(data): cbor2.load(stream)`),
  excuses: [{ path: "*.value.string", complaint: /invalid datetime/, reason: "that text is no date" }],
});
