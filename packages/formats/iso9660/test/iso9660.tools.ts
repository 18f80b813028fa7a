import { runTool, sampleReader } from "@binfmt/format-kit";
import iso9660 from "@formats/iso9660";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("isoinfo sees a new volume name", () => {
  const bytes = iso9660.edit(sample("joliet-rockridge.iso"), ({ descriptors }) =>
    Object.assign(descriptors[0].content, { volumeId: "A LONGER NAME" }),
  );
  expect(runTool(["isoinfo", "-d", "-i"], bytes)).toContain("Volume id: A LONGER NAME\n");
});
