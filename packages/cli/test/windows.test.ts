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
});
