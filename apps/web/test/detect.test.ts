import { expect, test } from "vitest";
import { shortlist } from "../src/inspector/detect.ts";

const text = (value, offset = 0) => ({ hex: Buffer.from(value).toString("hex"), offset });
const formats = [
  { name: "greedy", official: false, extensions: ["wav"], signatures: [[text("RIFF....WAVEfmt ")]] },
  { name: "wav", official: true, extensions: ["wav"], signatures: [[text("RIFF"), text("WAVE", 8)]] },
  { name: "zip", official: true, extensions: ["zip"], signatures: [[text("PK")]] },
  { name: "docx", official: false, extensions: ["docx"], signatures: [[text("PK")]] },
  { name: "tar", official: true, extensions: ["tar"], signatures: [[text("ustar", 257)]] },
];
const names = async (content, fileName) =>
  (await shortlist(new Blob([content]), fileName, formats)).map(
    ({ format, evidence }) => format.name + (evidence === "extension" ? "?" : ""),
  );

test("every pattern of a signature must match", async () => {
  expect(await names("RIFF....AVI ", "a")).toEqual([]);
  expect(await names("", "a")).toEqual([]);
});

test("an official format comes before a stranger's claim to the same files", async () => {
  expect(await names("RIFF....WAVEfmt ", "a.wav")).toEqual(["wav", "greedy"]);
});

test("the extension chooses between formats with one signature", async () => {
  expect(await names("PK..", "a")).toEqual(["zip", "docx"]);
  expect(await names("PK..", "A.DOCX")).toEqual(["docx", "zip"]);
});

test("the content counts for more than the name", async () => {
  expect(await names("PK..", "a.tar")).toEqual(["zip", "docx", "tar?"]);
});
