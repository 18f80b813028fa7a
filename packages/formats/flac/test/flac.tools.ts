import { commandJudge, python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import flac from "@formats/flac";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const sound = (bytes) => runTool(["sh", "-c", 'ffmpeg -v error -i "$0" -map 0:a -f md5 -'], bytes);
const TITLE = `Ωmega ${"long ".repeat(2000)}`;
const PNG = flac.decode(sample("blocks.flac")).blocks.find(({ type }) => type === "picture").data.picture;

test.each(["tone.flac", "blocks.flac", "id3.flac"])("mutagen reads a new title, comment and picture in %s", (name) => {
  const titled = flac.edit(sample(name), (draft) => Object.assign(draft, { title: TITLE }));
  const edited = flac.edit(titled, ({ blocks }) => {
    blocks.find(({ type }) => type === "vorbisComment").data.comments.push({ name: "COMMENT", value: "a=b" });
    blocks.push({ type: "picture", data: { pictureType: "backCover", picture: PNG } });
  });
  const script = `import json; from mutagen.flac import FLAC; read = FLAC(file); back = read.pictures[-1]
print(json.dumps([read["title"], read["comment"], back.type, back.mime, len(back.data)]))`;
  expect(JSON.parse(python(script, edited))).toEqual([[TITLE], ["a=b"], 4, "image/png", PNG.length]);
  expect(sound(edited)).toBe(sound(sample(name)));
  runTool(["flac", "--test", "--silent", "--warnings-as-errors"], edited);
});

sweepTest(flac, import.meta.url, {
  judge: [
    // It compares the sound with its MD5.
    commandJudge(["flac", "--test", "--silent"]),
    commandJudge(["metaflac", "--list"]),
    pythonJudge("from mutagen.flac import FLAC\ndef complaints(file): FLAC(file)"),
  ],
});
