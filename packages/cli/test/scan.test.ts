import { createCipheriv } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { binfmt, hex, workspace } from "./run.ts";

const folder = fileURLToPath(new URL("../../formats/", import.meta.url));
const sample = (format, name) => readFileSync(`${folder}${format}/samples/${name}`);
const cipher = createCipheriv("aes-128-ctr", Buffer.alloc(16, 1), Buffer.alloc(16));
const random = (length) => cipher.update(Buffer.alloc(length));
const gif = sample("gif", "still.gif");
const png = sample("png", "palette.png");

// Unlike `import`, this keeps the test runner from transforming the large modules.
const require = createRequire(import.meta.url);
const formats = readdirSync(folder).map((name) => require(`@formats/${name}`).default);
const samples = formats.flatMap(({ info }) =>
  readdirSync(`${folder}${info.name}/samples`)
    .map((name) => ({ format: info.name, name, bytes: sample(info.name, name) }))
    .filter(({ bytes }) =>
      info.signatures.some((patterns) => patterns.every((p) => bytes.indexOf(hex(p.hex), p.offset) === p.offset)),
    ),
);
/** This one states no size, and so ends only where the next hit starts. */
const sized = samples.filter(({ name }) => name !== "streamed.wav");

async function scanned(input, ...options) {
  const { stdout, stderr } = await binfmt(["scan", "-", "--json", ...options], { input });
  return { hits: stdout.split("\n").filter(Boolean).map(JSON.parse), stderr };
}

async function expectFound(files, filler, sizeOf = ({ bytes }) => bytes.length) {
  const parts = [filler()];
  const hits = files.map((file) => {
    const offset = parts.reduce((total, { length }) => total + length, 0);
    parts.push(file.bytes, filler());
    return { offset, size: sizeOf(file), format: file.format };
  });
  expect(await scanned(Buffer.concat(parts))).toEqual({ hits, stderr: "" });
}

describe("every sample that has a signature is found with its size", { timeout: 120_000 }, () => {
  test("between random bytes", () => {
    expect(new Set(sized.map(({ format }) => format)).size).toBeGreaterThan(30);
    return expectFound(sized, () => random(20_001));
  });

  test("between zeros, of which a tar file takes enough to fill its record", () =>
    expectFound(
      sized,
      () => Buffer.alloc(20_001),
      ({ format, bytes: { length } }) => (format === "tar" ? Math.ceil(length / 10_240) * 10_240 : length),
    ));

  test("back to back", async () => {
    // Two gzip files are one gzip file, and so it is with pcapng.
    const apart = (files) =>
      files.flatMap((file) =>
        ["gzip", "pcapng"].includes(file.format) ? [file, { format: "gif", bytes: gif }] : [file],
      );
    const shuffled = sized.map((file) => [random(4).readUInt32LE(), file]).sort(([a], [b]) => a - b);
    for (const order of [samples, shuffled.map(([, file]) => file)]) await expectFound(apart(order), () => hex(""));
  });
});

test("a file inside an archive is a hit only when the archive is not sought", async () => {
  const tar = formats.find(({ info }) => info.name === "tar");
  const archive = tar.edit(sample("tar", "ustar.tar"), ({ entries }) => {
    entries.find(({ data }) => data.length).data = png;
  });
  const input = Buffer.concat([random(100), archive, random(100)]);
  expect((await scanned(input)).hits).toEqual([{ offset: 100, size: archive.length, format: "tar" }]);
  expect((await scanned(input, "-f", "png")).hits).toEqual([
    { offset: input.indexOf(png), size: png.length, format: "png" },
  ]);
});

test("a file that is cut short does not swallow the next of its format", async () => {
  for (const [format, name] of [
    ["zip", "infozip.zip"],
    ["zip", "streamed.zip"],
    ["png", "text.png"],
    ["jpeg", "baseline.jpg"],
    ["gzip", "hello.txt.gz"],
  ]) {
    const bytes = sample(format, name);
    const before = Buffer.concat([bytes.subarray(0, bytes.length >> 1), random(3000)]);
    const { hits } = await scanned(Buffer.concat([before, bytes]), "-f", format);
    expect(hits).toEqual([{ offset: before.length, size: bytes.length, format }]);
  }
});

test("a wrong checksum is no hit, unless checksums are ignored", async () => {
  const damaged = Buffer.from(png);
  damaged[damaged.length - 1] ^= 1;
  expect(await binfmt(["scan", "-"], { input: damaged })).toMatchObject({
    code: 1,
    stdout: "",
    stderr: "No known format was found in standard input.\n",
  });
  expect((await scanned(damaged, "--no-verify")).hits).toEqual([{ offset: 0, size: png.length, format: "png" }]);
});

test("signatures in random bytes are no hits, and a long pipe is scanned to its end", {
  timeout: 120_000,
}, async () => {
  const input = Buffer.concat([random(20 * 2 ** 20), gif]);

  const signatures = formats.flatMap(({ info }) => info.signatures);
  for (let i = 0; i < signatures.length * 20; i++)
    for (const pattern of signatures[i % signatures.length]) input.set(hex(pattern.hex), i * 9001 + pattern.offset);
  expect((await scanned(input)).hits).toEqual([{ offset: 20 * 2 ** 20, size: gif.length, format: "gif" }]);
});

test("--extract names files by their offsets, and overwrites none", async () => {
  const { run, path } = workspace({ blob: Buffer.concat([random(5), gif, random(1000 - gif.length), png]) });
  expect((await run("scan blob --extract out/parts")).code).toBe(0);
  expect(readdirSync(path("out/parts"))).toEqual(["0005.gif", "1005.png"]);
  expect(readFileSync(path("out/parts/1005.png"))).toEqual(png);

  const again = workspace({ blob: readFileSync(path("blob")), "out/0005.gif": "mine" });
  expect(await again.run("scan blob --extract out")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("0005.gif exists already"),
  });
  expect(readFileSync(again.path("out/0005.gif"), "utf8")).toBe("mine");
});

test("a definition's extension cannot lead out of the folder", async () => {
  const definition = 'format x { extensions "/../../x" }\nstruct X { _: bytes(3) const "XYZ" }';
  const { run, path } = workspace({ blob: ".XYZ", "x.binfmt": definition });
  await run("scan blob -f x.binfmt --extract out");
  expect(readdirSync(path("out"))).toEqual(["1.bin"]);
});

test("a format without a signature cannot be sought", async () => {
  expect(await binfmt(["scan", "-", "-f", "protobuf"], { input: "" })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("protobuf has no signature"),
  });
});
