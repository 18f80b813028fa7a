import { cliVersion } from "binfmt:built";
import { type FileRange, LanguageService, RenameError } from "@binfmt/language-service";
import {
  type ClientCapabilities,
  createConnection,
  type Diagnostic,
  DiagnosticSeverity,
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
  TextDocuments,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Files } from "./files.ts";
import { completionItems, hoverContents, symbolList, symbolTree } from "./messages.ts";

/** Checking waits this long for the next key, so that it does not hold up completion. */
const TYPING_PAUSE_MS = 80;

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", "$", '"'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Talks the Language Server Protocol over standard input and output, until the editor ends it. */
export function serve(importPath?: string[]): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const files = new Files(importPath);
  const service = new LanguageService(files);
  const fileOf = ({ textDocument }: { textDocument: { uri: string } }) => files.fileOf(textDocument.uri);
  const locationOf = ({ file, range }: FileRange) => ({ uri: files.uriOf(file), range });
  const foldersOf = (folders: { uri: string }[]) =>
    folders.filter(({ uri }) => uri.startsWith("file:")).map(({ uri }) => files.fileOf(uri));
  let client: ClientCapabilities = {};

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities;
    files.folders = foldersOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    const renameProvider = client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true;
    return { capabilities: { ...CAPABILITIES, renameProvider }, serverInfo: { name: "binfmt", version: cliVersion } };
  });
  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = foldersOf(removed);
        files.folders = [...files.folders.filter((folder) => !gone.includes(folder)), ...foldersOf(added)];
      });
    }
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: "**/*.binfmt" }, { globPattern: "**/binfmt.lock" }];
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch((error) => connection.console.warn(`Changes on the disk are not watched: ${error.message}`));
  });

  function diagnosticsOf(file: string): Diagnostic[] {
    const about = { severity: DiagnosticSeverity.Error, source: "binfmt" };
    try {
      return service.problems(file).map(({ cause, ...problem }) => ({
        ...problem,
        ...about,
        relatedInformation: cause && [{ location: locationOf(cause), message: "The error is here." }],
      }));
    } catch (error) {
      const start = { line: 0, character: 0 };
      return [
        { ...about, range: { start, end: start }, message: `This cannot be checked: ${(error as Error).message}` },
      ];
    }
  }

  // Any open document may import the one that changed. Those that do not are answered from memory.
  const unchecked = new Set<TextDocument>();
  let timer: NodeJS.Timeout | undefined;
  function checkNext(): void {
    const [document] = unchecked;
    if (!document) return;
    unchecked.delete(document);
    const { uri, version } = document;
    if (documents.get(uri)) connection.sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(files.fileOf(uri)) });
    timer = setTimeout(checkNext);
  }
  function checkSoon(first?: TextDocument): void {
    unchecked.clear();
    for (const document of [...(first ? [first] : []), ...documents.all()]) unchecked.add(document);
    clearTimeout(timer);
    timer = setTimeout(checkNext, TYPING_PAUSE_MS);
  }
  documents.onDidChangeContent(({ document }) => {
    files.open.set(files.fileOf(document.uri), document);
    checkSoon(document);
  });
  documents.onDidClose(({ document: { uri } }) => {
    files.open.delete(files.fileOf(uri));
    connection.sendDiagnostics({ uri, diagnostics: [] });
    checkSoon();
  });
  documents.onDidSave(() => checkSoon());
  connection.onDidChangeWatchedFiles(() => checkSoon());

  connection.onCompletion((at) => completionItems(service.completions(fileOf(at), at.position)));
  connection.onHover((at) => {
    const hover = service.hover(fileOf(at), at.position);
    const takesMarkdown = client.textDocument?.hover?.contentFormat?.includes("markdown") ?? false;
    return hover ? { range: hover.range, contents: hoverContents(hover, takesMarkdown) } : null;
  });
  connection.onDefinition((at) => service.definitions(fileOf(at), at.position).map(locationOf));
  connection.onReferences((at) => service.references(fileOf(at), at.position, at.context).map(locationOf));
  connection.onDocumentFormatting((at) => service.format(fileOf(at)));
  connection.onDocumentSymbol((at) => {
    const items = service.outline(fileOf(at));
    const takesTree = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return takesTree ? items.map(symbolTree) : symbolList(items, at.textDocument.uri);
  });

  /** With versions where the editor takes them, so that it applies nothing to a document that has changed since. */
  function workspaceEdit(changes: Map<string, TextEdit[]>): WorkspaceEdit {
    const all = [...changes].map(([file, edits]) => ({
      textDocument: { uri: files.uriOf(file), version: files.open.get(file)?.version ?? null },
      edits,
    }));
    if (client.workspace?.workspaceEdit?.documentChanges) return { documentChanges: all };
    return { changes: Object.fromEntries(all.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
  }
  connection.onPrepareRename((at) =>
    orRefusal(() => {
      const { range, name } = service.prepareRename(fileOf(at), at.position);
      return { range, placeholder: name };
    }),
  );
  connection.onRenameRequest((at) =>
    orRefusal(() => workspaceEdit(service.rename(fileOf(at), at.position, at.newName))),
  );

  documents.listen(connection);
  connection.listen();
}

function orRefusal<T>(answer: () => T): T | ResponseError {
  try {
    return answer();
  } catch (error) {
    if (error instanceof RenameError) return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
    throw error;
  }
}
