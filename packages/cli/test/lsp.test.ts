import { spawn } from "node:child_process";
import { existsSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createProtocolConnection } from "vscode-languageserver/node";
import { bundleServer } from "../bundle-server.mjs";
import { executable, workspace } from "./run.ts";

const RICH = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
  workspace: { workspaceEdit: { documentChanges: true } },
};

/** A server for a folder with these files. It is started elsewhere, as editors do. */
async function serving(files, { capabilities = RICH, args = [executable, "lsp", "--stdio"] } = {}) {
  const { path } = workspace(files);
  const uri = (name) => pathToFileURL(`${realpathSync(path(""))}/${name}`).href;
  const child = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
  const exited = new Promise((done) => child.on("exit", done));
  const connection = createProtocolConnection(child.stdout, child.stdin);
  onTestFinished(() => {
    connection.dispose();
    child.kill();
  });
  const published = new Map();
  connection.onNotification("textDocument/publishDiagnostics", (each) => published.set(each.uri, each.diagnostics));
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: uri(""), capabilities });
  await connection.sendNotification("initialized", {});
  const uriOf = (name) => (name.includes(":") ? name : uri(name));
  const notify = (what, name, more = {}, about = {}) =>
    connection.sendNotification(`textDocument/${what}`, { textDocument: { uri: uriOf(name), ...about }, ...more });
  return {
    path,
    uri,
    connection,
    exited,
    published,
    open: (name, text = files[name]) => notify("didOpen", name, {}, { languageId: "binfmt", version: 1, text }),
    change: (name, range, text) => notify("didChange", name, { contentChanges: [{ range, text }] }, { version: 2 }),
    close: (name) => notify("didClose", name),
    ask: (what, name, [line, character] = [0, 0], more = {}) =>
      connection.sendRequest(`textDocument/${what}`, {
        textDocument: { uri: uriOf(name) },
        position: { line, character },
        ...more,
      }),
    problems: (name) =>
      expect.poll(() => published.get(uriOf(name))?.map(({ message }) => message), { timeout: 20_000 }),
  };
}

const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });

test("errors follow the typing, in UTF-16 units and with CRLF, and the server ends when it is told to", async () => {
  const server = await serving({ "a b é.binfmt": "struct A {\r\n  /* 😀 */ n: u8; d: bytes(m)\r\n}\r\n" });
  await server.open("a b é.binfmt");
  await server.problems("a b é.binfmt").toEqual([expect.stringContaining("There is no field `m`")]);
  expect(server.published.get(server.uri("a b é.binfmt"))[0].range).toEqual(range(1, 27, 28));
  await server.change("a b é.binfmt", range(1, 27, 28), "n");
  await server.problems("a b é.binfmt").toEqual([]);
  const [first] = await server.ask("completion", "a b é.binfmt", [1, 28]);
  expect(first).toMatchObject({ label: "n", detail: "n: u8", textEdit: { range: range(1, 27, 28), newText: "n" } });
  await server.connection.sendRequest("shutdown");
  await server.connection.sendNotification("exit");
  expect(await server.exited).toBe(0);
});

test("an import is read from the editor while it is open there, saved or not", async () => {
  const server = await serving({
    "main.binfmt": 'import "./lib.binfmt"\nimport "./new.binfmt"\nstruct A { b: B; c: C }',
    "lib.binfmt": "struct B {}",
  });
  await server.open("main.binfmt");
  await server.problems("main.binfmt").toEqual([expect.stringContaining('Cannot import "./new.binfmt"')]);
  await server.open("new.binfmt", "struct C {}");
  await server.problems("main.binfmt").toEqual([]);
  await server.open("lib.binfmt", "struct Other {}");
  await server.problems("main.binfmt").toEqual([expect.stringContaining("There is no type `B`")]);
  await server.close("lib.binfmt");
  await server.problems("main.binfmt").toEqual([]);
});

test("a rename reaches closed files, whose positions skip a byte-order mark as the editor's will", async () => {
  const server = await serving({
    "lib.binfmt": "struct Item {}",
    "deep/marked.binfmt": '\ufeffimport "../lib.binfmt"; struct A { i: Item }',
    "wide.binfmt": Buffer.from('\ufeffimport "./lib.binfmt"\r\nstruct B { i: Item }', "utf16le"),
    "notes.binfmt": Buffer.from("// caf\xe9\nstruct Item {}", "latin1"),
  });
  await server.open("lib.binfmt");
  expect(await server.ask("prepareRename", "lib.binfmt", [0, 8])).toEqual({
    range: range(0, 7, 11),
    placeholder: "Item",
  });
  const { documentChanges } = await server.ask("rename", "lib.binfmt", [0, 8], { newName: "Entry" });
  expect(
    documentChanges.map(({ textDocument, edits }) => [textDocument.uri, textDocument.version, edits[0].range]).sort(),
  ).toEqual([
    [server.uri("deep/marked.binfmt"), null, range(0, 38, 42)],
    [server.uri("lib.binfmt"), 1, range(0, 7, 11)],
    [server.uri("wide.binfmt"), null, range(1, 14, 18)],
  ]);
  await expect(server.ask("rename", "lib.binfmt", [0, 8], { newName: "A" })).rejects.toThrow("there is a `A` already");
  writeFileSync(server.path("old.binfmt"), Buffer.from('// caf\xe9\nimport "./lib.binfmt"', "latin1"));
  await expect(server.ask("rename", "lib.binfmt", [0, 8], { newName: "Entry" })).rejects.toThrow("not valid UTF-8");
});

test.skipIf(process.platform === "win32")(
  "a file that is open through a link is the one that others import",
  async () => {
    const server = await serving({ "main.binfmt": 'import "./lib.binfmt"\nstruct A { b: B }', "lib.binfmt": "" });
    symlinkSync("lib.binfmt", server.path("link.binfmt"));
    await server.open("link.binfmt", "struct B {}");
    expect(await server.ask("definition", "main.binfmt", [1, 14])).toEqual([
      { uri: server.uri("link.binfmt"), range: range(0, 7, 8) },
    ]);
  },
);

test("formats are found by name from the document's folder, and are not renamed", async () => {
  const server = await serving({
    "sub/a.binfmt": 'import "png" as png\nimport "gif" as gif\nstruct A { c: png.Chunk(0); g: gif.Own }',
    "sub/node_modules/@formats/gif/gif.binfmt": "struct Own {}",
    "old.binfmt": 'import "png@^99" as png\nstruct A {}',
  });
  await server.open("sub/a.binfmt");
  await server.problems("sub/a.binfmt").toEqual([]);
  const [chunk] = await server.ask("definition", "sub/a.binfmt", [2, 19]);
  expect(readFileSync(fileURLToPath(chunk.uri), "utf8").split("\n")[chunk.range.start.line]).toMatch(/^struct Chunk\b/);
  const [own] = await server.ask("definition", "sub/a.binfmt", [2, 36]);
  expect(own.uri).toBe(server.uri("sub/node_modules/@formats/gif/gif.binfmt"));
  for (const character of [19, 36])
    await expect(server.ask("rename", "sub/a.binfmt", [2, character], { newName: "X" })).rejects.toThrow(
      "a published format",
    );
  await server.open("old.binfmt");
  await server
    .problems("old.binfmt")
    .toEqual([expect.stringMatching(/^Cannot import "png@\^99": the built in png is \d/)]);
});

test("a comment makes no link or picture in a hover", async () => {
  const server = await serving({ "a.binfmt": "/// See `a[0]` ![x](http://127.0.0.1/) <b>\nstruct A { a: u8 }" });
  const { contents } = await server.ask("hover", "a.binfmt", [1, 7]);
  expect(contents.value).toBe("```binfmt\nstruct A\n```\n\n1 byte\n\nSee `a[0]` !\\[x\\](http://127.0.0.1/) \\<b>");
});

test("the server bundled alone serves the plainest client, and a document with no file", async () => {
  const { path } = workspace();
  await bundleServer(path(""));
  expect(existsSync(path("formats/png.binfmt"))).toBe(true);
  const server = await serving({}, { capabilities: {}, args: [path("server.cjs"), "--stdio"] });
  const name = "untitled:Untitled-1";
  await server.open(name, 'import "png" as png\nstruct A {\nc:png.Chunk(0)\n}\n');
  await server.problems(name).toEqual([]);
  expect((await server.ask("hover", name, [2, 0])).contents.kind).toBe("plaintext");
  expect((await server.ask("documentSymbol", name)).map((each) => [each.name, each.containerName])).toEqual([
    ["png", undefined],
    ["A", undefined],
    ["c", "A"],
  ]);
  expect(await server.ask("formatting", name, [0, 0], { options: { tabSize: 8, insertSpaces: false } })).toEqual([
    { range: { start: { line: 2, character: 0 }, end: { line: 3, character: 0 } }, newText: "  c: png.Chunk(0)\n" },
  ]);
  expect(await server.ask("rename", name, [2, 0], { newName: "d" })).toEqual({
    changes: { [name]: [{ range: range(2, 0, 1), newText: "d" }] },
  });
});

test("`check` reports each syntax error once", async () => {
  const text =
    "struct A {\n  a: bytes(4\n  b: u8\n  c: switch a {\n    1 => u8\n  d: u8\n}\nstruct B { e: u8 sise 2 }\n";
  const { stderr, code } = await workspace({ "a.binfmt": text }).run("check a.binfmt");
  expect([code, stderr.match(/(?<=^a\.binfmt:)\d+/gm)]).toEqual([2, ["3", "6", "8"]]);
});

test("no other command loads the server", async () => {
  const { run, path } = workspace({
    "a.binfmt": "struct A { a: u8 }",
    "spy.cjs": 'process.on("exit", () => console.error(JSON.stringify(Object.keys(require.cache))));',
  });
  const loadsServer = async (args) => {
    const { stderr } = await run(args, { env: { NODE_OPTIONS: `--require ${JSON.stringify(path("spy.cjs"))}` } });
    return JSON.parse(stderr).some((file) => /textDocument\/hover|Cannot rename/.test(readFileSync(file, "utf8")));
  };
  const commands = ["--help", "check a.binfmt", "read a.binfmt -f a.binfmt --select a", "lsp --stdio"];
  expect(await Promise.all(commands.map(loadsServer))).toEqual([false, false, false, true]);
});
