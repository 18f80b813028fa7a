import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import matroska from "@formats/matroska";
import { afterAll, expect, test } from "vitest";
import { elementsOf, padding, valuesOf } from "./elements.ts";

const sample = sampleReader(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), "binfmt-matroska-"));
afterAll(() => rmSync(folder, { recursive: true }));

const shell = (script, bytes) => runTool(["sh", "-c", script], bytes);
function remuxed(command) {
  shell(`cd ${folder}; ${command}`, sample("checked.mkv"));
  return readFileSync(join(folder, "out"));
}

/** The digest of each decoded frame, from the start and after a seek. FFmpeg checks the CRCs meanwhile. */
const INPUT = '-err_detect crccheck -i "$0"';
const frames = (bytes) => shell(`ffmpeg -v warning ${INPUT} -ss 0.7 ${INPUT} -map 0:0 -map 1:v? -f framemd5 -`, bytes);

/** What mkvinfo finds at each place that the seek head and the cues name. */
function targets(bytes) {
  const report = runTool(["mkvinfo", "--all", "--positions", "--size"], bytes);
  const found = [...report.matchAll(/\+ ([^:\n]+?)(?::.*)? at (\d+) size (?:(\d+) data size (\d+))?/g)];
  const start = Number(found[found.findIndex(([, name]) => name === "Segment") + 1][2]);
  const at = (offset) => found.find((line) => Number(line[2]) === offset) ?? expect.fail(`nothing is at ${offset}`);
  const seeks = [...report.matchAll(/Seek position: (\d+)/g)].map(([, offset]) => at(start + Number(offset))[1]);
  const cues = [...report.matchAll(/Cue cluster position: (\d+).*\n.*Cue relative position: (\d+)/g)];
  return seeks.concat(
    cues.map(([, position, relative]) => {
      const [, name, offset, size, dataSize] = at(start + Number(position));
      return `${name}, ${at(Number(offset) + (size - dataSize) + Number(relative))[0].replace(/ at \d+ size.*/, "")}`;
    }),
  );
}

test.each([
  ["CRCs", () => sample("checked.mkv")],
  ["cues in front", () => remuxed('ffmpeg -v error -y -i "$0" -c copy -reserve_index_space 100 -f matroska out')],
  ["a second seek head", () => remuxed('mkvmerge -q --clusters-in-meta-seek --engage no_simpleblocks -o out "$0"')],
  ["laces, chapters and an attachment", () => sample("laced.mka")],
  ["unknown sizes and no title", () => sample("live.webm")],
])("a title that outgrows sizes and positions fits a file with %s", (_, make) => {
  const [bytes, title] = [make(), `Ünïcödé${"!".repeat(70_000)}`];
  const edited = matroska.edit(bytes, (draft) => Object.assign(draft, { title }));
  expect(JSON.parse(runTool(["mkvmerge", "-J"], edited)).container.properties.title).toBe(title);
  expect(frames(edited)).toBe(frames(bytes));
  expect(targets(edited)).toEqual(targets(bytes));
});

test("cues and CRCs follow growth within the clusters", () => {
  const edited = matroska.edit(sample("checked.mkv"), (draft) => {
    for (const cluster of valuesOf(draft, "cluster")) cluster.elements.push(padding(300));
  });
  expect(frames(edited)).toBe(frames(sample("checked.mkv")));
  expect(targets(edited)).toEqual(targets(sample("checked.mkv")));
  expect(targets(edited)).toContainEqual(expect.stringMatching(/^Cluster, .*Simple block: key/));
});

test("MKVToolNix finds neither tags nor attachments that were removed", () => {
  const edited = matroska.edit(sample("laced.mka"), ({ elements: [, { value }] }) => {
    value.elements = value.elements.filter(({ id }) => id !== "tags" && id !== "attachments");
  });
  expect(JSON.parse(runTool(["mkvmerge", "-J"], edited))).toMatchObject({
    attachments: [],
    global_tags: [],
    warnings: [],
  });
  expect(targets(edited)).toHaveLength(targets(sample("laced.mka")).length - 2);
});

test("FFmpeg reads a changed tag", () => {
  const edited = matroska.edit(sample("laced.mka"), (draft) => {
    elementsOf(draft, "tagString")[0].value = "Somebody with a longer name";
  });
  const artist = shell('ffprobe -v error -show_entries format_tags=ARTIST -of default=nw=1:nk=1 "$0"', edited);
  expect(artist).toBe("Somebody with a longer name");
});

const JUDGE = `
import av
av.logging.set_level(av.logging.WARNING)
av.logging.set_skip_repeated(False)

def complaints(file):
    options = {"err_detect": "crccheck", "threads": "1"}
    with av.logging.Capture(local=False) as logs, av.open(file, options=options, metadata_errors="replace") as movie:
        for packet in movie.demux(video=0) if movie.streams.video else movie.demux(audio=0): packet.decode()
        movie.seek(700000)
        if not next(movie.demux()).is_keyframe: yield "a seek finds no key frame"
    yield from (message.strip() for _, _, message in logs)
`;

sweepTest(matroska, import.meta.url, {
  judge: pythonJudge(JUDGE),
  cap: 1,
  excuses: [
    { path: "*.blocks[]*.data", complaint: /\[(h264|aac|vp9)\]/, reason: "the bytes given mean nothing to the codec" },
    {
      path: "*.value",
      where: (along) => along.at(-2).id === "fileMediaType",
      reason: "there is no such media type",
    },
    { path: "*.keyframe", reason: "the track is left without a key frame" },
    {
      path: ["elements[].value.elements[]", "*.blocks[]"],
      kinds: ["remove"],
      complaint: /Not all references are available/,
      reason: "the frames that are left are coded from those that were removed",
    },
    {
      path: "elements[].value.elements[].value",
      where: (along) => along.at(-2).id === "docTypeReadVersion",
      reason: "FFmpeg does not know that version",
    },
  ],
});
