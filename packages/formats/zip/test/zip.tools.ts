import { editedBothWays, hex, python, runTool, sampleReader } from "@binfmt/format-kit";
import zip from "@formats/zip";
import { deflatedFile } from "@formats/zip/content";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

const names = (bytes) =>
  python("import zipfile; z = zipfile.ZipFile(file); assert not z.testzip(); print(*z.namelist())", bytes);

test("unzip and Python accept an archive made from plain objects", () => {
  const bytes = zip.encode({
    files: [{ name: "a", data: hex("6869") }, deflatedFile("b", hex("2121"))],
    directory: [{}, {}],
  });
  expect(runTool(["unzip", "-p"], bytes)).toBe("hi!!");
  expect(names(bytes)).toBe("a b");
});

test.each(["infozip.zip", "zip64.zip", "streamed.zip"])("unzip and Python accept %s with a file renamed", (name) => {
  const rename = ({ files: [file] }) => Object.assign(file, { name: "a much longer name" });
  for (const bytes of editedBothWays(zip, sample(name), rename)) {
    expect(names(bytes)).toMatch(/^a much longer name docs/);
    expect(runTool(["unzip", "-tq"], bytes)).toMatch(/^No errors/);
  }
});

test.each(["infozip.zip", "zip64.zip"])("unzip accepts %s with other stored data", (name) => {
  const replace = ({ files: [file] }) => Object.assign(file, { data: hex("6869") });
  for (const bytes of editedBothWays(zip, sample(name), replace))
    expect(runTool(["unzip", "-p"], bytes)).toMatch(/^hiAll work/);
});
