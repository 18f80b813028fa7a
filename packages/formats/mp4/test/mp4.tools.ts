import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hex, python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import mp4 from "@formats/mp4";
import { afterAll, expect, test } from "vitest";
import { bodyOf, boxesOf, fixture, padding } from "./boxes.ts";

const sample = sampleReader(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), "binfmt-mp4-"));
afterAll(() => rmSync(folder, { recursive: true }));

const TITLE = "A much longer title, with ünïcödé";
const KEY = "00112233445566778899aabbccddeeff";
const shell = (script, bytes) => runTool(["sh", "-c", script], bytes);

function remuxed(options) {
  shell(`ffmpeg -v error -y -i "$0" -c copy ${options} ${folder}/remuxed`, sample("faststart.mp4"));
  return readFileSync(join(folder, "remuxed"));
}

/** The digest of each decoded frame, from the start and after a seek. */
const frames = (bytes, options = "") =>
  shell(`ffmpeg -v warning ${options} -i "$0" ${options} -ss 0.7 -i "$0" -map 0 -map 1:v? -f framemd5 -`, bytes);

const retitled = (bytes, title = TITLE) => mp4.edit(bytes, (draft) => Object.assign(draft, { title }));
const titleOf = (bytes) =>
  shell('ffprobe -v warning -show_entries format_tags=title -of default=nw=1:nk=1 "$0"', bytes);

test.each([
  ["moov first", "-f mp4 -movflags faststart"],
  ["moov last", "-f mp4"],
  ["no title", "-f mp4 -movflags faststart -map_metadata -1"],
  ["QuickTime's tags", "-f mov -movflags faststart"],
  ["no title, in QuickTime", "-f mov -movflags faststart -map_metadata -1 -fflags +bitexact"],
  ["tags with keys", "-f mp4 -movflags faststart+use_metadata_tags"],
  ["fragments with base offsets", "-f mp4 -movflags frag_keyframe"],
  ["fragments with implied bases", "-f mp4 -movflags frag_keyframe+empty_moov+omit_tfhd_offset"],
  ["an index of segments", "-f mp4 -movflags dash+frag_keyframe+global_sidx"],
])("FFmpeg reads a longer title and the same frames in a file with %s", (_, options) => {
  const bytes = remuxed(options);
  const edited = retitled(bytes);
  expect(titleOf(edited)).toBe(TITLE);
  expect(frames(edited)).toBe(frames(bytes));
});

test("Mutagen and ExifTool read the new title", () => {
  const script = "import mutagen.mp4; print(mutagen.mp4.MP4(file)['©nam'][0])";
  expect(python(script, retitled(sample("tagged.m4a")))).toBe(TITLE);
  expect(runTool(["exiftool", "-s3", "-Title"], retitled(remuxed("-f 3gp -movflags faststart")))).toBe(TITLE);
});

test("an encrypted file still decrypts, and its saio still leads into senc", () => {
  const encryption = `-encryption_scheme cenc-aes-ctr -encryption_key ${KEY} -encryption_kid ${KEY}`;
  const bytes = remuxed(`-f mp4 -movflags faststart ${encryption}`);
  const edited = Buffer.from(mp4.edit(bytes, ({ boxes }) => boxes.splice(1, 0, padding(99))));
  expect(bodyOf(mp4.decode(edited), "saio").offsets).toEqual([edited.indexOf("senc") + 12]);
  expect(frames(edited, `-decryption_key ${KEY}`)).toBe(frames(sample("faststart.mp4")));
});

test.each(["frag_keyframe+empty_moov", "dash+frag_keyframe+global_sidx"])("fragments of %s can grow", (flags) => {
  const bytes = remuxed(`-f mp4 -movflags ${flags}`);
  const edited = mp4.edit(bytes, (draft) => {
    for (const { body } of boxesOf(draft, "moof")) body.boxes.push(padding(21));
  });
  expect(frames(edited, "-use_mfra_for pts")).toBe(frames(bytes, "-use_mfra_for pts"));
});

test("moving moov to the front, and widening its offsets, keeps the frames", () => {
  const bytes = remuxed("-f mp4");
  const edited = mp4.edit(bytes, (draft) => {
    draft.boxes.splice(1, 0, draft.boxes.pop());
    for (const box of boxesOf(draft, "stco")) box.type = "co64";
  });
  expect(frames(edited)).toBe(frames(bytes));
});

test("a cover and an artist can be added", () => {
  const cover = hex(shell("ffmpeg -v error -f lavfi -i color=s=8x8 -frames:v 1 -f mjpeg - | od -An -v -tx1", hex("")));
  const edited = mp4.edit(sample("faststart.mp4"), (draft) => {
    bodyOf(draft, "ilst").tags.push(
      { type: "©ART", parts: [{ type: "data", body: { text: "Somebody" } }] },
      { type: "covr", parts: [{ type: "data", body: { dataType: "jpeg", data: cover } }] },
    );
  });
  const script = "import mutagen.mp4; tags = mutagen.mp4.MP4(file); print(tags['©ART'][0], len(tags['covr'][0]))";
  expect(python(script, edited)).toBe(`Somebody ${cover.length}`);
});

test.each([
  ["heif-convert", sample("exif.heic"), "heic"],
  ["avifdec", fixture("alpha.avif"), "avif"],
])("%s gives the same pixels after the media has moved", (tool, bytes, extension) => {
  const pixels = (image) =>
    shell(`cd ${folder}; cp "$0" in.${extension}; ${tool} in.${extension} out.png >/dev/null; md5sum out.png`, image);
  const edited = mp4.edit(bytes, (draft) => {
    bodyOf(draft, "infe").name = "A name for the picture";
    bodyOf(draft, "ipco").boxes.unshift(padding(8));
  });
  expect(pixels(edited)).toBe(pixels(bytes));
});

const JUDGE = `
import av, ctypes
from ctypes import Structure, byref, c_char_p, c_int, c_void_p
av.logging.set_level(av.logging.WARNING)
av.logging.set_skip_repeated(False)

class HeifError(Structure): _fields_ = [("code", c_int), ("subcode", c_int), ("message", c_char_p)]
heif = ctypes.CDLL("libheif.so.1")
heif.heif_context_alloc.restype = c_void_p
def call(name, *arguments):
    function = getattr(heif, "heif_" + name)
    function.restype = HeifError
    error = function(*arguments)
    if error.code: raise ValueError(error.message.decode())

def image_complaints(file):
    context, handle, image = c_void_p(heif.heif_context_alloc()), c_void_p(), c_void_p()
    call("context_read_from_file", context, file.encode(), None)
    call("context_get_primary_image_handle", context, byref(handle))
    call("decode_image", handle, byref(image), 99, 99, None)

# The first file is the sample itself. Each track that is left must give the same packets.
tracks = []
def movie_complaints(file):
    found, options = {}, {"ignore_editlist": "1", "threads": "1"}
    with av.logging.Capture(local=False) as logs, av.open(file, options=options, metadata_errors="replace") as movie:
        for packet in movie.demux():
            found.setdefault(packet.stream.index, []).append(bytes(packet))
            if packet.stream.type in ("audio", "video"): packet.decode()
    if not tracks: tracks.extend(found.values())
    if not found or any(packets not in tracks for packets in found.values()): yield "other packets"
    yield from (message.strip() for _, _, message in logs)

def complaints(file):
    return image_complaints(file) if file.endswith((".heic", ".avif")) else movie_complaints(file)
`;

sweepTest(mp4, import.meta.url, {
  judge: pythonJudge(JUDGE),
  cap: 1,
  files: () => ({ "quicktime.mov": fixture("quicktime.mov"), "alpha.avif": fixture("alpha.avif") }),
  excuses: [
    {
      path: "boxes[].body",
      kinds: ["other"],
      where: ([, , box]) => box.type === "mdat",
      reason: "the bytes given are other samples",
    },
    {
      path: "*.body",
      kinds: ["shorter"],
      where: (along) => ["auxC", "fiel"].includes(along.at(-2).type),
      reason: "the bytes given are too few for such a box",
    },
    { path: "*.type", kinds: ["other"], complaint: /valid CodecContext/, reason: "no codec has that name" },
  ],
});
