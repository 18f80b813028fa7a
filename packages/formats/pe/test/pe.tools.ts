import { python, sampleReader } from "@binfmt/format-kit";
import pe from "@formats/pe";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("pefile sees a new subsystem and a renamed import", () => {
  const bytes = pe.edit(sample("app32.exe"), (draft) => {
    draft.optionalHeader.subsystem = "windowsGui";
    draft.imports[0].name = "sub.dll";
  });
  const script =
    "import pefile; p = pefile.PE(file); print(p.OPTIONAL_HEADER.Subsystem, p.DIRECTORY_ENTRY_IMPORT[0].dll.decode())";
  expect(python(script, bytes)).toBe("2 sub.dll");
});
