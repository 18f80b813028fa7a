import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import midi from "@formats/midi";
import { describe, expect, test } from "vitest";

const sample = standardTests(midi, import.meta.url);
readmeTests(import.meta.url);

describe("reads what midicsv reports", () => {
  test("a conductor track, and notes in running status", () => {
    const { format, ticksPerQuarter, tracks } = midi.decode(sample("scale.mid"));
    expect([format, ticksPerQuarter, tracks.length]).toEqual([1, 96, 2]);
    expect(tracks[0].events.map((event) => event.meta)).toMatchObject([
      { type: "trackName", data: "Scale" },
      { type: "timeSignature", data: { numerator: 6, denominatorPower: 3 } },
      { type: "keySignature", data: { sharps: -2, mode: "minor" } },
      { type: "tempo", data: { microsecondsPerQuarter: 600000 } },
      { type: "endOfTrack" },
    ]);
    expect(tracks[1].events.slice(1, 4)).toEqual([
      { delta: 0, type: "programChange", channel: 2, data: { program: 4 } },
      { delta: 0, type: "noteOn", channel: 2, data: { note: 67, velocity: 90 } },
      { delta: 192, runningStatus: true, type: "noteOn", channel: 2, data: { note: 67, velocity: 0 } },
    ]);
  });

  test("every other kind of event", () => {
    const { timecode, tracks } = midi.decode(sample("all-events.mid"));
    expect(timecode).toEqual({ framesPerSecond: -25, ticksPerFrame: 40 });
    expect(tracks[0].events).toMatchObject([
      { meta: { type: "sequenceNumber", data: 7 } },
      { meta: { data: { frameRate: "fps25", hours: 1, minutes: 2, seconds: 3, frames: 4, subframes: 5 } } },
      { meta: { type: "copyright", data: "MIT" } },
      { meta: { type: "instrumentName", data: "Organ" } },
      { meta: { type: "port", data: 1 } },
      { meta: { type: "channelPrefix", data: 3 } },
      { meta: { type: "sequencerSpecific", data: hex("000041") } },
      { meta: { type: 96, data: hex("0102") } },
      { system: "sysex", sysex: { data: hex("7e7f0901f7") } },
      { system: "escape", sysex: { data: hex("fa") } },
      { type: "controlChange", channel: 3, data: { controller: "volume", value: 100 } },
      { type: "noteOn", data: { note: 60, velocity: 80 } },
      { delta: 10, meta: { type: "lyric", data: "la" } },
      { type: "keyPressure", data: { note: 60, pressure: 50 } },
      { type: "channelPressure", data: { pressure: 40 } },
      { type: "pitchBend", data: { bend: 9000 - 8192 } },
      { delta: 20000, type: "noteOff", data: { note: 60, velocity: 30 } },
      { meta: { type: "marker", data: "End" } },
      { meta: { type: "endOfTrack" } },
    ]);
  });
});

const chunk = (type, digits, length = hex(digits).length) =>
  ascii(type) + length.toString(16).padStart(8, "0") + digits;
const HEADER = chunk("MThd", "0001 0001 0060");
const NOTE = "00 91 3c 40";
const END = "00 ff 2f 00";
const TRACK = chunk("MTrk", END);

describe("quirks", () => {
  test.each([
    ["running status across a meta event", `${NOTE} 00ff0100 00 3e 40`, { type: "noteOn", channel: 1 }],
    ["running status across sysex", `${NOTE} 00f001f7 00 3e 40`, { type: "noteOn", channel: 1 }],
    ["an over-long delta", "80808001 91 3c 40", { delta: 1 }],
    ["an over-long length", "00 ff 01 8001 41", { meta: { data: "A" } }],
    ["a message that belongs on a cable", "00 f2 01 02", { system: "songPosition", systemData: hex("0102") }],
    ["a velocity above 127", "00 91 3c c8", { outOfRange: true, data: { velocity: 200 } }],
    ["an undefined message", "00 f4", { system: 4 }],
    ["a tempo of the wrong size", "00 ff 51 01 07", { meta: { data: hex("07") } }],
    ["text that is not UTF-8", "00 ff 02 01 a9", { meta: { data: "\udca9" } }],
    ["bytes after the end of the track", `${END} 0000`, { meta: { trailing: hex("0000") } }],
  ])("%s", (_, events, lastEvent) => {
    expect(decodeExactly(midi, hex(HEADER + chunk("MTrk", events))).tracks[0].events.at(-1)).toMatchObject(lastEvent);
  });

  test.each([
    ["a longer header", chunk("MThd", "0001 0001 0060 ff") + TRACK, { headerExtra: hex("ff") }],
    ["an unknown chunk", HEADER + chunk("Junk", "01") + TRACK, { tracks: [{ otherChunks: [{ type: "Junk" }] }] }],
    ["a missing track", chunk("MThd", "0001 0002 0060") + TRACK, { tracks: [{ length: 4 }, { missing: true }] }],
    ["a missing last byte", HEADER + chunk("MTrk", `${NOTE} 00ff2f`, 8), { tracks: [{ remainder: hex("00ff2f") }] }],
    ["too great a length", HEADER + chunk("MTrk", NOTE + END, 99), { tracks: [{ events: { length: 2 } }] }],
    ["bytes after the tracks", `${HEADER} ${TRACK} 1a1a`, { trailing: hex("1a1a") }],
  ])("%s", (_, digits, expected) => {
    expect(decodeExactly(midi, hex(digits))).toMatchObject(expected);
  });

  test("running status with no message before it is an error", () => {
    expect(() => midi.decode(hex(HEADER + chunk("MTrk", "00 3c 40")))).toThrow(
      expect.objectContaining({ name: "DecodeError", path: expect.stringContaining("tracks[0].events[0]") }),
    );
  });
});

describe("writing", () => {
  const note = { type: "noteOn", channel: 1, data: { note: 60 } };

  test("needs no lengths or counts", () => {
    const events = [note, { sysex: { data: hex("f7") } }, { meta: { type: "endOfTrack" } }];
    expect(midi.encode({ ticksPerQuarter: 96, tracks: [{ events }] })).toEqual(
      hex(HEADER + chunk("MTrk", `${NOTE} 00f001f7 ${END}`)),
    );
  });

  test("refuses running status that would move an event to another channel", () => {
    const events = [note, { ...note, channel: 2, runningStatus: true }];
    expect(() => midi.encode({ ticksPerQuarter: 96, tracks: [{ events }] })).toThrow(
      expect.objectContaining({ name: "EncodeError", path: "tracks[0].events[1].channel" }),
    );
  });

  test("refuses a data byte that would be taken for a status", () => {
    const events = [{ ...note, data: { note: 128 } }];
    expect(() => midi.encode({ ticksPerQuarter: 96, tracks: [{ events }] })).toThrow(
      expect.objectContaining({ name: "EncodeError" }),
    );
  });
});

test("says what it expected of another file", () =>
  expect(() => midi.decode(hex(chunk("RIFF", "")))).toThrow(/expected a Standard MIDI File/));

describe("an edit", () => {
  const song = (events) => hex(HEADER + chunk("MTrk", events + END));
  const edit = (bytes, change) => midi.edit(bytes, ({ tracks }) => change(tracks[0].events));
  const marker = { meta: { type: "marker", data: "x" } };
  const RUNNING = `${NOTE} 00 3e 40 00 3f 40`;

  test.each([
    ["removes the event that has the status", (events) => events.shift(), "00 91 3e 40 00 3f 40"],
    ["removes another", (events) => events.splice(1, 1), `${NOTE} 00 3f 40`],
    ["inserts a meta event", (events) => events.splice(1, 0, marker), `${NOTE} 00ff060178 00 91 3e 40 00 3f 40`],
    [
      "inserts another type",
      (events) => events.splice(2, 0, { type: "programChange", channel: 1, data: { program: 5 } }),
      `${NOTE} 00 3e 40 00 c1 05 00 91 3f 40`,
    ],
    ["puts one in place of a note", (events) => events.splice(1, 1, marker), `${NOTE} 00ff060178 00 91 3f 40`],
    ["changes one channel", (events) => events[1].channel++, `${NOTE} 00 92 3e 40 00 91 3f 40`],
    [
      "changes every channel",
      (events) => events.slice(0, 3).map((event) => event.channel++),
      "00 92 3c 40 00 3e 40 00 3f 40",
    ],
    [
      "sets the longest delta",
      (events) => Object.assign(events[1], { delta: 0x0fffffff }),
      `${NOTE} ffffff7f 3e 40 00 3f 40`,
    ],
  ])("that %s keeps running status right", (_, change, expected) => {
    expect(edit(song(RUNNING), change)).toEqual(song(expected));
  });

  test("keeps running status across a meta event for as long as it holds", () => {
    const bytes = song(`${NOTE} 00ff0100 00 3e 40`);
    expect(edit(bytes, (events) => events[0].data.note++)).toEqual(song("00 91 3d 40 00ff0100 00 3e 40"));
    expect(edit(bytes, (events) => events.shift())).toEqual(song("00ff0100 00 91 3e 40"));
  });

  test("sets a bend as one number", () => {
    expect(edit(song("00 e0 00 40"), (events) => Object.assign(events[0].data, { bend: -1 }))).toEqual(
      song("00 e0 7f 3f"),
    );
  });

  test.each([
    [(events) => Object.assign(events[0], { delta: 0x10000000 }), /at most 268435455/],
    [(events) => events.push(marker), /insert other events before/],
    [(events) => events.pop(), /must end with/],
  ])("is refused: %$", (change, reason) => expect(() => edit(song(NOTE), change)).toThrow(refused(reason)));

  const TWO = chunk("MThd", "0001 0002 0060");
  test.each([
    ...[0, 3, 4, 7, 9, 12, 999].map((length) => [length, TWO, TRACK]),
    ...[5, 7, 9, 999].map((length) => [length, HEADER, ""]),
  ])("puts right the length %i of a track of 8 bytes", (length, before, after) => {
    const bytes = hex(before + chunk("MTrk", NOTE + END, length) + after);
    expect(decodeExactly(midi, bytes).tracks[0]).toMatchObject({ declaredLength: length, events: { length: 2 } });
    expect(midi.edit(bytes, (draft) => draft.ticksPerQuarter++)).toEqual(bytes.with(13, 0x61));
    expect(edit(bytes, (events) => events.unshift(marker))).toEqual(
      hex(before + chunk("MTrk", `00ff060178 ${NOTE} ${END}`) + after),
    );
  });

  test("keeps the time at which a track of too great a length ends", () => {
    const events = `${NOTE} 8140 ff2f00`;
    const bytes = edit(hex(HEADER + chunk("MTrk", events, 99)), (all) => all.unshift(marker));
    expect(bytes).toEqual(hex(HEADER + chunk("MTrk", `00ff060178 ${events}`)));
  });

  test("ends a track that was cut short", () => {
    const bytes = hex(HEADER + chunk("MTrk", `${NOTE} 00 91 3c`, 12));
    expect(edit(bytes, (events) => events.unshift(marker))).toEqual(song(`00ff060178 ${NOTE}`));
  });
});
