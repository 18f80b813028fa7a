import { hex, python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import mp3 from "@formats/mp3";
import { expect, test } from "vitest";
import { join, TAGS } from "./tags.ts";

const sample = sampleReader(import.meta.url);
const ODD = Object.fromEntries(
  Object.entries(TAGS).map(([name, tag]) => [`${name}.mp3`, join(tag, sample("bare.mp3"))]),
);
const NAMES = ["bare.mp3", "cover.mp3", "lame.mp3", "layer2.mp2", "tagged.mp3"];
const FILES = { ...Object.fromEntries(NAMES.map((name) => [name, sample(name)])), ...ODD };

const TITLE = `Ωmega ÿ 𝄞 ${"long ".repeat(40)}`;
// A JPEG file is full of bytes that unsynchronisation must escape.
const NOISE = `import io, random; from PIL import Image; random.seed(1); out = io.BytesIO()
Image.frombytes("L", (200, 200), random.randbytes(40000)).save(out, "JPEG"); print(out.getvalue().hex())`;
const COVER = hex(python(NOISE, hex("")));
const FFMPEG = ["sh", "-c", 'ffmpeg -v error -f mp3 -i "$0" -map 0:a -f md5 - -f ffmetadata -'];
const sound = (report) => report.match(/MD5=\w+/)[0];
const BARE_SOUND = sound(runTool(FFMPEG, sample("bare.mp3")));

test.each(Object.entries(FILES))("mutagen and ffmpeg read a new title and cover in %s", (name, bytes) => {
  const edited = mp3.edit(bytes, (draft) => Object.assign(draft, { title: TITLE, cover: COVER }));
  const script = `import json; from mutagen.mp3 import MP3; tags = MP3(file).tags; [cover] = tags.getall("APIC")
print(json.dumps([tags["TIT2"].text, str(tags.get("TPE1", "")).split("\\0")[0], cover.mime, cover.data.hex()]))`;
  expect(JSON.parse(python(script, edited))).toEqual([
    [TITLE],
    mp3.decode(bytes).artist,
    expect.stringMatching(/^(image\/jpeg|JPG)$/),
    Buffer.from(COVER).toString("hex"),
  ]);
  const report = runTool(FFMPEG, edited);
  expect(report).toContain(`title=${TITLE}`);
  expect(sound(report)).toBe(name in ODD ? BARE_SOUND : sound(runTool(FFMPEG, bytes)));
});

test("mutagen reads the new title in the APE tag", () => {
  const edited = mp3.edit(sample("tagged.mp3"), (draft) => Object.assign(draft, { title: "A longer title" }));
  expect(python('from mutagen.apev2 import APEv2; print(APEv2(file)["title"])', edited)).toBe("A longer title");
});

sweepTest(mp3, import.meta.url, {
  files: () => Object.fromEntries(Object.entries(ODD).filter(([name]) => /unsync|checksum|4, compr|footer/.test(name))),
  cap: 2,
  hidden: ["cover"],
  judge: pythonJudge(`
import hashlib, soundfile, mutagen.apev2, mutagen.id3, mutagen.mp3
from mutagen.id3 import _tags
from mutagen.id3._frames import Frame
from mutagen.id3._util import ID3JunkFrameError

# mutagen drops a frame that it cannot read without a word.
junk, read = [], Frame._fromData.__func__
def noting(kind, header, flags, data):
    try: return read(kind, header, flags, data)
    except (ID3JunkFrameError, NotImplementedError):
        junk.append("junk in " + kind.__name__)
        raise
Frame._fromData = classmethod(noting)

def complaints(file):
    junk.clear()
    tags = mutagen.mp3.MP3(file).tags
    yield from junk
    if tags is not None and tags.unknown_frames: yield "an unknown frame"
    if b"APETAGEX" in open(file, "rb").read(): mutagen.apev2.APEv2(file)
    # In letters, since a complaint whose numbers differ counts as the same.
    digest = hashlib.md5(soundfile.read(file)[0].tobytes()).digest()
    yield "the sound is " + "".join(chr(97 + byte % 26) for byte in digest)`),
  excuses: [{ path: "audio", reason: "the bytes given are no longer that sound" }],
});
