import { readFileSync, truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { likeWindows, workspace } from "./run.ts";

describe.runIf(process.platform === "linux")("where an open file cannot be replaced", () => {
  test.each([3, 40 * 2 ** 20])("set replaces a file of %i bytes", async (size) => {
    const { run, path } = workspace({ d: "struct A { name: string(prefix u8); rest: bytes(..) }", f: "\x01a" });
    truncateSync(path("f"), size);
    expect(await run("set f -f d name=bc", likeWindows())).toMatchObject({ code: 0, stderr: "" });
    expect(readFileSync(path("f")).toString("latin1", 0, 4)).toBe("\x02bc\0");
  });

  test("a rename is tried again while another program holds the file", async () => {
    const { run, path } = workspace({ d: "struct A { n: u8 }", f: "a" });
    expect(await run("set f -f d n=98", likeWindows("f:3"))).toMatchObject({ code: 0, stderr: "" });
    expect(readFileSync(path("f"), "utf8")).toBe("b");
  });
});
