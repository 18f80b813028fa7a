import { editedBothWays, python, runTool, sampleReader } from "@binfmt/format-kit";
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
