import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Session } from "../src/worker/session.ts";

const BOX = `format box { detect "BOX!" }
  struct Box { magic: bytes(4) const "BOX!"; items: Item[..] }
  struct Item { size: u16le; stored: bytes(size)
    content: bytes(..) via gzip size sizeof(stored) at offsetof(stored) view lazy hidden
    on content { stored = encoded(content, gzip) } }`;
const known = [{ name: "box", official: true, extensions: [], signatures: [[{ offset: 0, hex: "424f5821" }]] }];

function box(...contents) {
  const items = contents.map((content) => gzipSync(content));
  return Buffer.concat([
    Buffer.from("BOX!"),
    ...items.flatMap((item) => [Uint8Array.of(item.length, item.length >> 8), item]),
  ]);
}

async function opened(bytes, source = BOX, trail = []) {
  const session = new Session();
  const original = { id: 1, blob: new Blob([bytes]) };
  const request = { original, current: original, source, trail, known, manner: { verify: true, partial: false } };
  const read = (change = {}) => session.read({ ...request, ...change });
  return { session, read, summary: await read() };
}

async function surveyed(session) {
  let step = await session.survey(undefined);
  while (typeof step === "string") step = await session.survey(BOX);
  return step;
}

test("a nested file that an edit removes is left", async () => {
  const { session, read } = await opened(box("plain", box("inner")));
  const { files } = session.contents();
  expect(files.map(({ path, format }) => [path, format])).toEqual([["items[1].content", "box"]]);
  const current = await session.edit([1], "[]", 2);
  const trail = [{ ...files[0], source: BOX }];
  expect((await read({ trail })).trail).toHaveLength(1);
  expect((await read({ trail, current })).trail).toEqual([]);
});

test("of fields with one name, the chosen one is entered", async () => {
  const trail = [{ address: [0], path: "_", source: undefined }];
  const { session } = await opened(Uint8Array.of(1, 2), "struct File { _: bytes(1); _: bytes(1) }", trail);
  expect([...session.bytes([], 0, 9).bytes]).toEqual([1]);
});

test("a nested file that replaces another is written through, and the entry beside it keeps its bytes", async () => {
  const { session, read } = await opened(box("first", box("inner")));
  await read({ trail: [{ ...session.contents().files[0], source: BOX }] });
  const { match } = session.findField("content", undefined, 1);
  const bytes = Buffer.from(await (await session.edit(match, new Blob(["longer"]), 2)).blob.arrayBuffer());
  const before = box("first");
  expect(bytes.subarray(0, before.length)).toEqual(before);
  expect(String(gunzipSync(gunzipSync(bytes.subarray(before.length + 2)).subarray(6)))).toBe("longer");
});

test("nested archives do not multiply the limit on what a check unpacks", { timeout: 60_000 }, async () => {
  const inner = box(Buffer.alloc(60_000_000));
  const { session } = await opened(box(...Array(20).fill(inner)));
  const { problems, fileCount, isWhole } = await surveyed(session);
  expect([problems.map(({ code }) => code), fileCount, isWhole]).toEqual([["limit"], 5, false]);
});

test("the search for a field goes round at either end", async () => {
  const { session } = await opened(box("a", "b"));
  const found = (from, direction) => session.findField("SIZ", from, direction);
  expect(found(undefined, -1)).toEqual({ match: [1, 1, 0], wrapped: false });
  expect(found([1, 0], 1)).toEqual({ match: [1, 0, 0], wrapped: false });
  expect(found([1, 1, 0], 1)).toEqual({ match: [1, 0, 0], wrapped: true });
  expect(found([1, 1], -1)).toEqual({ match: [1, 0, 0], wrapped: false });
  expect(found([1, 0, 0], -1)).toEqual({ match: [1, 1, 0], wrapped: true });
});

test("a byte finds its field after an edit that moves fields and keeps the size", async () => {
  const { session, read } = await opened(
    Uint8Array.of(1, 7, 7, 7),
    "struct File { n: u8; head: bytes(n); rest: bytes(..) }",
  );
  expect(session.selectByte([], 2).path).toBe("rest");
  await read({ current: { id: 2, blob: new Blob([Uint8Array.of(2, 7, 7, 7)]) } });
  expect(session.selectByte([], 2).path).toBe("head");
});
