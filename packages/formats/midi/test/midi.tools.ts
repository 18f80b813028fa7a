import {
  commandJudge,
  editedBothWays,
  hex,
  python,
  pythonJudge,
  runTool,
  sampleReader,
  sweepTest,
} from "@binfmt/format-kit";
import midi from "@formats/midi";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("mido and midicsv accept a MIDI file made from a plain object", () => {
  const events = [
    { type: "noteOn", data: { note: 60 } },
    { delta: 192, type: "noteOff", data: { note: 60 } },
    { meta: { type: "endOfTrack" } },
  ];
  const bytes = midi.encode({ ticksPerQuarter: 96, tracks: [{ events }] });
  expect(python("import mido; print(round(mido.MidiFile(file).length, 3))", bytes)).toBe("1.0");
  expect(runTool(["midicsv"], bytes)).toContain("1, 192, Note_off_c, 0, 60, 64");
});

test("mido and midicsv see a longer track name and another track", () => {
  const name = "A name whose length needs two bytes. ".repeat(4).trim();
  const results = editedBothWays(midi, sample("scale.mid"), (draft) => {
    draft.tracks[1].events[0].meta.data = name;
    draft.tracks.push(draft.tracks[0]);
  });
  for (const bytes of results) {
    const names = python("import mido; print(*(track.name for track in mido.MidiFile(file).tracks), sep=';')", bytes);
    expect(names).toBe(`Scale;${name};Scale`);
    expect(runTool(["midicsv"], bytes)).toContain("2, 1536, End_track");
  }
});

const csv = (bytes) =>
  runTool(["midicsv"], bytes)
    .split("\n")
    .filter((line) => /_c,/.test(line))
    .map((line) => line.replace(/, \d+/, ""));
const MESSAGES =
  "import mido; print(sum(hasattr(m, 'channel') and not m.is_meta for t in mido.MidiFile(file).tracks for m in t))";
/** Two tracks of chords, which csvmidi writes in running status. */
function chords() {
  const track = (n) => [
    `${n}, 0, Start_track`,
    ...[60, 64, 67].map((note) => `${n}, 0, Note_on_c, ${n}, ${note}, 80`),
    `${n}, 9, End_track`,
  ];
  const text = ["0, 0, Header, 1, 2, 96", ...track(1), ...track(2), "0, 0, End_of_file", ""].join("\n");
  return hex(runTool(["sh", "-c", 'csvmidi "$0" | od -An -v -tx1'], Buffer.from(text)));
}

test.each([
  ["scale.mid", () => sample("scale.mid"), 0],
  ["chords", chords, 0],
  ["chords with too short a track", chords, -5],
  ["chords with too long a track", chords, 3],
])("mido and midicsv read the same notes after edits around running status in %s", (_, make, error) => {
  const original = make();
  const notes = csv(original);
  const bytes = midi.edit(original.with(21, original[21] + error), ({ tracks }) => {
    for (const { events } of tracks) {
      const first = events.findIndex(({ type }) => type === "noteOn");
      if (first < 0) continue;
      events.splice(first + 2, 0, { delta: 0x0fffffff, meta: { type: "marker", data: "here" } });
      events.splice(first, 1);
    }
  });
  const isFirstNote = (line) => line === notes.find((other) => other.startsWith(`${line[0]}, Note_on`));
  const expected = notes.filter((line) => !isFirstNote(line));
  expect(csv(bytes)).toEqual(expected);
  expect(python(MESSAGES, bytes)).toBe(`${expected.length}`);
});

sweepTest(midi, import.meta.url, {
  judge: [
    commandJudge(["midicsv"], /Unknown_event/),
    pythonJudge(`
import mido
def complaints(file):
    song = mido.MidiFile(file)
    if song.type == 0 and len(song.tracks) != 1: yield "format 0 has one track"
    for track in song.tracks:
        if [message.type for message in track].index("end_of_track") != len(track) - 1: yield "early end of track"`),
  ],
  excuses: [
    {
      path: "headerExtra",
      complaint: /header is invalid|midicsv ended/,
      reason: "midicsv ignores the header's length, against the specification",
    },
  ],
});
