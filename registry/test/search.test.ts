import { beforeAll, expect, test } from "vitest";
import { definitionOf, refusal, sharedRegistry } from "./client.ts";

const { anyone, ada } = sharedRegistry();

const add = (name, doc, metadata?) =>
  ada.publish(name, "1.0.0", { definition: definitionOf(name, "1.0.0", { doc, metadata }) });
const page = async (query) => (await anyone.get(`/v1/formats?${new URLSearchParams(query)}`)).body;
const names = async (q) => (await page({ q })).formats.map(({ name }) => name);

beforeAll(async () => {
  await add("notes", "Remarks on a quux, kept by Zoë. 存档文件\n///\n/// A second paragraph about xylophones.");
  await add("quux-archive", "Bundles of things.");
  await add("holder", "Holds things.", 'extensions "quux"; mime "application/x-holder"');
  await add("quux", "The original.");
  await add("preqx", "Unrelated.");
});

test.each([
  ["name, then extension, then part of a name, then description", "quux", ["quux", "holder", "quux-archive", "notes"]],
  ["the start of a word", "quu", ["quux", "quux-archive", "holder", "notes"]],
  ["the inside of a name", "eqx", ["preqx"]],
  ["every word, in any order and case", "BUNDLES  quux", ["quux-archive"]],
  ["a MIME type", "application/x-holder", ["holder"]],
  ["later paragraphs", "xylophone", ["notes"]],
  ["without accents", "zoe", ["notes"]],
  ["a script without spaces", "文件", ["notes"]],
  ["no wildcards", "%_", []],
  ["no SQL", "quux' or '1'='1\0", []],
])("matches %s", async (_, query, expected) => {
  expect(await names(query)).toEqual(expected);
});

test.each(["gif", ".GIF", "*.gif", "image/gif"])("%s finds the official format first", async (q) => {
  expect((await page({ q })).formats[0]).toMatchObject({ name: "gif", official: true, roundTrips: true });
});

test("a summary has the first paragraph", async () => {
  expect((await page({ q: "notes" })).formats[0].description).toBe("Remarks on a quux, kept by Zoë. 存档文件");
});

test.each(["", "quux"])("pages of %j neither skip nor repeat, even when a format is added before them", async (q) => {
  const all = (await page({ q, limit: 100 })).formats;
  const paged = [];
  let cursor = "";
  do {
    const { formats, nextCursor } = await page({ q, limit: 2, cursor });
    if (q && !cursor) expect((await add("aaa", "Early.", 'extensions "quux"')).status).toBe(201);
    paged.push(...formats);
    cursor = nextCursor;
  } while (cursor);
  expect(paged).toEqual(all);
});

test.each(["cursor=junk", "limit=0", "limit=101", "limit=many"])("refuses %s", async (query) => {
  expect(await anyone.get(`/v1/formats?${query}`)).toMatchObject(refusal(400, "invalid-request"));
});

test("a new version replaces the words of the old one", async () => {
  await add("changing", "About walruses.");
  expect(await names("walruses")).toEqual(["changing"]);
  await ada.publish("changing", "2.0.0", { definition: definitionOf("changing", "2.0.0", { doc: "About narwhals." }) });
  expect([await names("walruses"), await names("about narwhals")]).toEqual([[], ["changing"]]);
});

test("signatures are revalidated until a format changes", async () => {
  const { headers, body } = await anyone.get("/v1/signatures");
  const gif89a = [{ hex: Buffer.from("GIF89a").toString("hex"), offset: 0 }];
  expect(body.formats.find(({ name }) => name === "gif").signatures).toContainEqual(gif89a);
  expect((await anyone.get("/v1/signatures", { "if-none-match": headers.etag })).status).toBe(304);
  await add("signed", "Signed.", 'detect x"cafe" at 4');
  expect((await anyone.get("/v1/signatures", { "if-none-match": headers.etag })).body.formats).toContainEqual({
    name: "signed",
    version: "1.0.0",
    official: false,
    extensions: [],
    signatures: [[{ hex: "cafe", offset: 4 }]],
  });
});
