import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import mp4 from "@formats/mp4";
import { describe, expect, test } from "vitest";
import { bodyOf, boxesOf, fixture, padding } from "./boxes.ts";

const sample = standardTests(mp4, import.meta.url);
readmeTests(import.meta.url);

const u32 = (number) => number.toString(16).padStart(8, "0");
const name = (type) => Buffer.from(type, "latin1").toString("hex");
const box = (type, digits = "") => u32(hex(digits).length + 8) + name(type) + digits;
const FTYP = box("ftyp", `${name("isom")} 00000000`);
const table = (type, ...numbers) => box(type, [0, numbers.length, ...numbers].map(u32).join(""));
const retitled = (bytes, title) => mp4.edit(bytes, (draft) => Object.assign(draft, { title }));
const shifted = (bytes, by = 8) => mp4.edit(bytes, ({ boxes }) => boxes.splice(1, 0, padding(by)));

describe("reads what FFmpeg and libheif were asked to write", () => {
  test("video and audio", () => {
    const movie = mp4.decode(sample("faststart.mp4"));
    expect(movie.title).toBe("Bars");
    expect(bodyOf(movie, "mvhd")).toMatchObject({ timescale: 1000, duration: 1200, rate: 1, matrix: { a: 1, w: 1 } });
    expect(bodyOf(movie, "tkhd")).toMatchObject({ trackId: 1, width: 32, height: 24 });
    expect(bodyOf(movie, "mdhd").language).toBe("und");
    expect(bodyOf(movie, "stss").sampleNumbers).toEqual([1, 4]);
    expect(bodyOf(movie, "avcC").profile).toBe(100);
    expect(bodyOf(movie, "mp4a").sampleRate).toBe(8000);
    expect(bodyOf(movie, "esds").descriptors[0].body.descriptors[0].body.objectType).toBe("mpeg4Audio");
  });

  test("QuickTime", () => {
    const movie = decodeExactly(mp4, fixture("quicktime.mov"));
    expect([movie.title, bodyOf(movie, "hdlr").name]).toEqual(["Bars", "VideoHandler"]);
    expect(bodyOf(movie, "hvc1")).toMatchObject({ width: 32, height: 24, compressorName: "Lavc libx265" });
  });

  test("tags", () => {
    const { tags } = bodyOf(mp4.decode(sample("tagged.m4a")), "ilst");
    expect(Object.fromEntries(tags.map(({ key, parts }) => [key, parts[0].body]))).toMatchObject({
      "©ART": { text: "Oscillator" },
      trkn: { position: { number: 3, total: 12 } },
      cpil: { int8: 1 },
    });
  });

  test("images", () => {
    const heic = mp4.decode(sample("exif.heic"));
    expect(boxesOf(heic, "infe").map(({ body }) => body.itemType)).toEqual(["hvc1", "Exif"]);
    expect(bodyOf(heic, "ispe")).toMatchObject({ width: 64, height: 64 });
    const avif = decodeExactly(mp4, fixture("alpha.avif"));
    expect([bodyOf(avif, "irot").angle, bodyOf(avif, "iref").references[0].type]).toEqual([1, "auxl"]);
  });
});

test.each([
  ["a 64-bit size", `00000001 ${name("mdat")} 0000000000000011 aa`, { largeSize: 17n, body: hex("aa") }],
  ["a size of 0", `00000000 ${name("mdat")} aabb`, { declaredSize: 0, body: hex("aabb") }],
  ["a cut", `00001000 ${name("mdat")} aa`, { declaredSize: 4096, body: hex("aa") }],
  ["a cut with a 64-bit size", `00000001 ${name("mdat")} 0000000100000000`, { declaredLargeSize: 2n ** 32n }],
  ["a list that ends in zeros", box("udta", "00000000"), { body: { boxes: [], trailing: hex("00000000") } }],
  ["a malformed box", box("mvhd", "0000"), { body: hex("0000") }],
  ["a later version", box("tfdt", "02000000 00000001"), { body: hex("02000000 00000001") }],
  ["QuickTime's meta", box("meta", box("hdlr", "00")), { body: { boxes: [{ type: "hdlr" }] } }],
  ["sizes of four bits", box("stz2", "00000000 00000004 00000003 1230"), { body: { sizes: [1, 2, 3] } }],
  [
    "Macintosh text",
    box("udta", box("©nam", "0001 0000 8e")),
    { body: { boxes: [{ body: { texts: [{ text: "é" }] } }] } },
  ],
  [
    "UTF-16",
    box("udta", box("titl", "00000000 15c7 feff 0041 0000")),
    { body: { boxes: [{ body: { language: "eng", text: "A" } }] } },
  ],
])("keeps %s", (_, digits, expected) => {
  expect(decodeExactly(mp4, hex(FTYP + digits)).boxes[1]).toMatchObject(expected);
});

test("keeps what follows the boxes", () => {
  const junk = "deadbeef 00010203 04";
  expect(decodeExactly(mp4, hex(FTYP + junk)).trailing).toEqual(hex(junk));
});

test.each(["", ascii("Some plain text, and no movie"), "89504e470d0a1a0a 0000000d"])(
  "rejects another file: %#",
  (digits) => {
    expect(() => mp4.decode(hex(digits))).toThrow(/expected an MP4 file/);
  },
);

describe("the title", () => {
  test.each([sample("faststart.mp4"), fixture("quicktime.mov")])("leaves no trace when it is emptied: %#", (bytes) => {
    const edited = Buffer.from(retitled(bytes, ""));
    expect([edited.includes("Bars"), edited.includes("©nam", "latin1")]).toEqual([false, false]);
  });

  test("changes wherever it is stored", () => {
    const file = (text) => {
      const item = box("ilst", box("©nam", box("data", `00000001 00000000 ${ascii(text)}`)));
      const quickTime = box("©nam", `000${text.length} 55c4 ${ascii(text)}`);
      return hex(FTYP + box("moov", box("udta", box("meta", `00000000 ${item}`) + quickTime)));
    };
    expect(retitled(file("Old"), "Newer")).toEqual(file("Newer"));
  });

  test("cannot be given to an image", () => {
    expect(() => retitled(sample("exif.heic"), "x")).toThrow(refused(/needs a 'moov'/));
  });
});

describe("offsets", () => {
  const startsOf = (bytes, type) =>
    [...Buffer.from(bytes).toString("latin1").matchAll(new RegExp(type, "g"))].map(({ index }) => index - 4);

  test("of sidx, trun and tfra lead to the same boxes when fragments grow", () => {
    const bytes = mp4.edit(sample("fragmented.mp4"), (draft) => {
      draft.title = "Longer";
      for (const { body } of boxesOf(draft, "moof")) body.boxes.push(padding(13));
    });
    const [movie, moofs, mdats, [mfra]] = [
      mp4.decode(bytes),
      ...["moof", "mdat", "mfra"].map((type) => startsOf(bytes, type)),
    ];
    const each = (type, field) => boxesOf(movie, type).map(({ body }) => Number(body[field]));
    expect(bodyOf(movie, "sidx").references.map((it) => it.referencedSize)).toEqual([
      moofs[1] - moofs[0],
      mfra - moofs[1],
    ]);
    expect(bodyOf(movie, "tfra").entries.map((it) => it.moofOffset)).toEqual(moofs);
    expect(each("trun", "dataOffset")).toEqual(mdats.map((start, index) => start + 8 - moofs[index]));
  });

  test("of tfhd lead to their moof after a new title", () => {
    const bytes = retitled(fixture("based.mp4"), "Longer");
    const bases = boxesOf(mp4.decode(bytes), "tfhd").map(({ body }) => Number(body.baseDataOffset));
    expect(bases).toEqual(startsOf(bytes, "moof"));
  });

  test("of a fragment's saio count from its moof", () => {
    const file = (before) => {
      const offset = 8 + hex(before).length + 8 + 16 + 20 + 16;
      const track = box("tfhd", "00020000 00000001") + table("saio", offset) + box("senc", "00000000 00000001 aabb");
      return hex(FTYP + box("moof", before + box("traf", track)));
    };
    expect(mp4.edit(file(""), ({ boxes }) => boxes[1].body.boxes.unshift(padding(8)))).toEqual(file(box("free")));
  });

  test("of an item in idat stay", () => {
    const meta = box("meta", `00000000 ${box("iloc", "01000000 4400 0001 0001 0001 0000 0001 00000014 00000001")}`);
    expect(shifted(hex(FTYP + meta))).toEqual(hex(FTYP + box("free") + meta));
  });

  test("beyond 32 bits are refused in stco, and follow in co64", async () => {
    const head = hex(`${FTYP} ${box("moov", table("stco", 0xfffffff0))} 00000001 ${name("mdat")} 0000000100000000`);
    const read = (offset, length) => {
      const bytes = new Uint8Array(length);
      bytes.set(head.subarray(offset, offset + length));
      return bytes;
    };
    const file = await mp4.open({ size: 2 ** 32 + head.length - 16, read });
    const grow = (type) => (draft) => {
      boxesOf(draft, "stco")[0].type = type;
      draft.boxes.splice(1, 0, padding(32));
    };
    await expect(file.edit(grow("stco"))).rejects.toThrow(/out of range/);
    const plan = await file.edit(grow("co64"));
    const start = [];
    for await (const chunk of plan) if (start.push(...chunk.subarray(0, 100)) >= 80) break;
    expect(Buffer.from(start).toString("hex", 64, 80)).toBe(`${"0".repeat(15)}10000000100000014`);
  });

  const URL_ELSEWHERE = box("dref", `00000000 00000001 ${box("url ", `00000000 ${ascii("a.mov")} 00`)}`);
  test.each([
    [box("moov", box("stco", "0000")), /cannot be read/],
    [box("moov", box("cmov", "00")), /cannot be read/],
    [box("moov", URL_ELSEWHERE), /another file/],
    [`00001000 ${name("mdat")}`, /cut off/],
  ])("that could not follow refuse the edit: %#", (digits, reason) => {
    expect(() => shifted(hex(FTYP + digits))).toThrow(refused(reason));
  });
});

describe("an edit", () => {
  test("of the keys renumbers the tags", () => {
    const file = (keys, index) => {
      const list = box("keys", `00000000 ${u32(keys.length)} ${keys.map((key) => box("mdta", ascii(key))).join("")}`);
      const tag = box(`\0\0\0${String.fromCharCode(index)}`, box("data", "00000001 00000000 41"));
      return hex(FTYP + box("moov", box("meta", `00000000 ${list} ${box("ilst", tag)}`)));
    };
    const bytes = file(["a", "title"], 2);
    expect(mp4.decode(bytes).title).toBe("A");
    expect(mp4.edit(bytes, (draft) => bodyOf(draft, "keys").entries.shift())).toEqual(file(["title"], 1));
    expect(() => mp4.edit(bytes, (draft) => bodyOf(draft, "keys").entries.pop())).toThrow(refused(/in use/));
  });

  test("that removes a track says that its samples stay", () => {
    const warnings = [];
    mp4.edit(sample("faststart.mp4"), ({ boxes }) => boxes[1].body.boxes.splice(2, 1), {
      onWarning: ({ reason }) => warnings.push(reason),
    });
    expect(warnings).toEqual(["the samples of track 2 stay in 'mdat'"]);
  });

  test.each([
    [(draft) => bodyOf(draft, "stsz").sizes[0]++, /together with 'mdat'/],
    [(draft) => bodyOf(draft, "stbl").boxes.pop(), /'stbl' needs/],
    [({ boxes }) => Object.assign(boxes[3], { body: boxes[3].body.subarray(0, -1) }), /changes its size/],
    [({ boxes }) => boxes.pop(), /which this edit removes/],
    [(draft) => bodyOf(draft, "tkhd").trackId++, /name the track/],
    [(draft) => bodyOf(draft, "mdhd").timescale++, /durations/],
  ])("is refused: %#", (change, reason) => {
    expect(() => mp4.edit(sample("faststart.mp4"), change)).toThrow(refused(reason));
  });
});
