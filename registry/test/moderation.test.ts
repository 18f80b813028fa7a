import { expect, test } from "vitest";
import { definitionOf, ownRegistry, PASSWORD, refusal } from "./client.ts";

const failure = (message) => ({ code: 1, stderr: expect.stringMatching(message) });

test("a version that is taken down is gone at once, even from a running replica's cache", async () => {
  const { deployment, anyone } = await ownRegistry();
  const ada = await anyone.signUp("ada");
  const importing = (name) => ({ definition: `import "leak" as leak\n${definitionOf(name, "1.0.0")}` });
  const listed = async () => [
    ...(await anyone.get("/v1/formats?q=leak")).body.formats.map(({ version }) => version),
    ...(await anyone.get("/v1/signatures")).body.formats.flatMap(({ name, version }) =>
      name === "leak" ? version : [],
    ),
  ];
  for (const version of ["1.0.0", "1.1.0"]) await ada.publish("leak", version, { samples: { a: Buffer.of(1) } });
  await ada.publish("before", "1.0.0", importing("before"));
  const served = await anyone.get("/v1/formats/leak/1.1.0");

  expect(await deployment.run("take-down", "leak@1.1.0")).toMatchObject(failure(/--reason/));
  expect(await deployment.run("take-down", "leak@3.0.0", "--reason", "x")).toMatchObject(failure(/no version 3.0.0/));
  expect(await deployment.run("take-down", "leak@1.1.0", "--reason", "Private data")).toMatchObject({
    code: 0,
    stdout: "Took down leak@1.1.0\n  before@1.0.0 still holds a copy of it\n",
  });
  const gone = refusal(410, "taken-down", /Private data/);
  expect(await anyone.get("/v1/formats/leak/1.1.0", { "if-none-match": served.headers.etag })).toMatchObject(gone);
  expect(await anyone.get("/v1/formats/leak/1.1.0/samples/a")).toMatchObject(gone);
  expect(await ada.publish("leak", "1.1.0")).toMatchObject(gone);
  expect((await anyone.get("/v1/formats/leak")).body).toMatchObject({
    version: "1.0.0",
    versions: [{ version: "1.0.0" }],
    takenDown: [{ version: "1.1.0", reason: "Private data" }],
  });
  expect(await listed()).toEqual(["1.0.0", "1.0.0"]);
  expect((await ada.publish("after", "1.0.0", importing("after"))).body.bundled[0].version).toBe("1.0.0");

  await deployment.run("take-down", "leak", "--reason", "Private data");
  expect(await anyone.get("/v1/formats/leak")).toMatchObject(gone);
  expect(await listed()).toEqual([]);

  await deployment.run("take-down", "leak@1.1.0", "--undo");
  expect((await anyone.get("/v1/formats/leak/1.1.0")).bytes).toEqual(served.bytes);
  expect(await listed()).toEqual(["1.1.0", "1.1.0"]);
});

test("a disabled user can do nothing, and comes back without their tokens", async () => {
  const { deployment, anyone } = await ownRegistry();
  const [ada, grace] = [await anyone.signUp("ada"), await anyone.signUp("grace")];
  await ada.publish("hers", "1.0.0");
  await grace.publish("theirs", "1.0.0");
  expect(await deployment.run("disable-user", "nobody")).toMatchObject(failure(/no user named nobody/));
  expect((await deployment.run("disable-user", "ada")).code).toBe(0);
  for (const answer of [
    await ada.publish("hers", "1.1.0"),
    await anyone.call("POST", "/v1/tokens", { username: "ada", password: PASSWORD }),
    await grace.call("PUT", "/v1/formats/theirs/owners/ada"),
  ]) {
    expect(answer).toMatchObject(refusal(403, "account-disabled"));
  }
  expect((await anyone.get("/v1/formats/hers/1.0.0")).status).toBe(200);

  await deployment.run("disable-user", "ada", "--undo");
  expect((await ada.get("/v1/user")).status).toBe(401);
  expect((await (await anyone.logIn("ada")).publish("hers", "1.1.0")).status).toBe(201);
});
