import { commandJudge, python, pythonJudge, runTool, sweepTest } from "@binfmt/format-kit";
import ogg from "@formats/ogg";
import { expect, test } from "vitest";
import { CHAINED, sample } from "./files.ts";

const NAMES = ["vorbis.ogg", "spanning.ogg", "opus.opus", "flac.oga", "speex.spx", "theora.ogv"];
const content = (bytes) => runTool(["sh", "-c", 'ffmpeg -v error -i "$0" -f md5 -'], bytes);
const validate = (bytes) => expect(runTool(["oggz-validate"], bytes)).toBe("");

// Within the page; too much to share it with the setup of Vorbis; over several pages.
test.each(NAMES)("mutagen reads longer comments in %s, and ffmpeg the same content", (name) => {
  const before = content(sample(name));
  for (const length of name === "theora.ogv" ? [300, 64_000] : [300, 64_000, 200_000]) {
    const value = "x".repeat(length);
    const edited = ogg.edit(sample(name), (draft) => {
      draft.title = "Ωmega";
      for (const { tags } of draft.pages) tags?.comments.push({ name: "COMMENT", value });
    });
    const script =
      'import json, mutagen; read = mutagen.File(file); print(json.dumps(read["title"] + read["comment"]))';
    expect(JSON.parse(python(script, edited))).toEqual(["Ωmega", value]);
    expect(content(edited)).toBe(before);
    validate(edited);
  }
});

test("ogginfo reads a long comment in each stream of a chain", () => {
  const edited = ogg.edit(CHAINED, ({ pages }) => {
    for (const { tags, serialNumber } of pages) if (tags) tags.title = `Part ${serialNumber}`.padEnd(70_000, ".");
  });
  validate(edited);
  expect(runTool(["ogginfo"], edited).match(/Part \d|WARNING.*/g)).toEqual(["Part 2", "Part 1"]);
});

sweepTest(ogg, import.meta.url, {
  cap: 2,
  files: () => ({ "chained.ogg": CHAINED }),
  judge: [
    commandJudge(["oggz-validate"], /./),
    commandJudge(["ogginfo", "-q"], /./),
    pythonJudge("import mutagen\ndef complaints(file): mutagen.File(file).tags.items()"),
  ],
  excuses: [{ path: "pages[].data", kinds: ["other"], reason: "the bytes given mean nothing to the codec" }],
});
