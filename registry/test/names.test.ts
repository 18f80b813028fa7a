import { describe, expect, test } from "vitest";
import { lookAlike } from "../src/store/look-alikes.ts";
import { definitionOf, refusal, sharedRegistry } from "./client.ts";

const { ada, grace } = sharedRegistry();
const withExtensions = (name, ...extensions) => ({
  definition: definitionOf(name, "1.0.0", { metadata: `extensions "${extensions.join('", "')}"` }),
});

describe("a new name that looks like another", () => {
  test.each([
    ["jpg", "jpeg"],
    ["mid", "midi"],
    ["mach-o", "macho"],
    ["e1f", "elf"],
    ["wasrn", "wasm"],
  ])("%s is refused beside %s", async (name, other) => {
    const refused = refusal(409, "look-alike-name", new RegExp(`${other}$`));
    expect(await ada.publish(name, "1.0.0")).toMatchObject(refused);
    expect(await ada.get(`/v1/formats/${name}/1.0.0/publishable`)).toMatchObject(refused);
  });

  test("is refused if it has the other as its extension", async () => {
    await ada.publish("xpm", "1.0.0");
    const answer = await grace.publish("xpim", "1.0.0", withExtensions("xpim", "xpm"));
    expect(answer).toMatchObject(refusal(409, "look-alike-name"));
  });

  test("loses a race", async () => {
    const answers = await Promise.all([ada.publish("save-game", "1.0.0"), grace.publish("save_game", "1.0.0")]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  });
});

test("names that are merely near are free", async () => {
  for (const name of ["ping", "mp5", "jar", "gifs"]) expect((await ada.publish(name, "1.0.0")).status).toBe(201);
  expect((await ada.publish("apng", "1.0.0", withExtensions("apng", "png"))).status).toBe(201);
});

test.each([
  ["mp3", "mp4"],
  ["pcap", "pcapng"],
  ["ar", "tar"],
  ["woff", "woff2"],
  ["zip", "gzip"],
])("%s and %s differ, even if each claims the other's extension", (a, b) => {
  expect(lookAlike({ name: a, extensions: [a, b] }, { name: b, extensions: [a, b] })).toBe(false);
});
