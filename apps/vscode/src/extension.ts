import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  // As a module it runs on the editor's own Node, so nothing else has to be installed.
  const server = { module: context.asAbsolutePath("dist/server.cjs"), transport: TransportKind.stdio };
  // Not Git's copies in a diff, whose imports lead nowhere.
  const documentSelector = ["file", "untitled"].map((scheme) => ({ language: "binfmt", scheme }));
  client = new LanguageClient("binfmt", "binfmt", server, { documentSelector });
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
