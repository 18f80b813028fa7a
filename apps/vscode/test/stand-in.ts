/** As much of the `vscode` module as a language client needs. Any other name gives something that does nothing. */
import { fileURLToPath, pathToFileURL } from "node:url";

const inert = () => {
  function nothing() {
    return new.target ? undefined : withFallback({});
  }
  return withFallback(nothing);
};

function withFallback(known) {
  const get = (target, key) => {
    if (!(key in target) && typeof key === "string" && key !== "then") target[key] = inert();
    return target[key];
  };
  return new Proxy(known, { get });
}

const recordOf = (...names) =>
  class {
    constructor(...values) {
      for (const [index, name] of names.entries()) this[name] = values[index];
    }
  };

class EventEmitter {
  listeners = new Set();
  event = (listener) => {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  };
  fire(value) {
    for (const listener of this.listeners) listener(value);
  }
  dispose() {}
}

export const token = { isCancellationRequested: false, onCancellationRequested: () => ({ dispose() {} }) };

const uriOf = (text) => ({ scheme: "file", fsPath: fileURLToPath(text), toString: () => text });

/** An editor in which one .binfmt file is open. */
export function editorWith(path, text) {
  const document = { uri: uriOf(pathToFileURL(path).href), languageId: "binfmt", version: 1, getText: () => text };
  const seen = { diagnostics: new Map(), providers: new Map(), complaints: [] };
  const complain = async (message) => void seen.complaints.push(message);
  const providers = ["DocumentFormattingEdit", "Definition"].map((kind) => [
    `register${kind}Provider`,
    (_, provider) => {
      seen.providers.set(kind, provider);
      return { dispose() {} };
    },
  ]);
  const Position = recordOf("line", "character");
  const vscode = withFallback({
    version: "1.91.0",
    env: { appName: "Stand-in", language: "en" },
    Uri: { parse: uriOf },
    EventEmitter,
    CancellationTokenSource: class {
      token = token;
      cancel() {}
    },
    Position,
    Range: recordOf("startLine", "startCharacter", "endLine", "endCharacter"),
    Diagnostic: recordOf("range", "message"),
    Location: recordOf("uri", "range"),
    TextEdit: recordOf("range", "newText"),
    workspace: withFallback({
      textDocuments: [document],
      notebookDocuments: [],
      workspaceFolders: undefined,
      rootPath: undefined,
      getConfiguration: () => ({ get: (_, fallback) => fallback }),
    }),
    window: withFallback({
      showErrorMessage: complain,
      createOutputChannel: () => withFallback({ error: complain, logLevel: 0 }),
      tabGroups: withFallback({ all: [] }),
      activeTextEditor: undefined,
      visibleTextEditors: [],
    }),
    languages: withFallback({
      ...Object.fromEntries(providers),
      match: (selector, { languageId, uri }) =>
        Number(selector.some(({ language, scheme }) => language === languageId && scheme === uri.scheme)),
      createDiagnosticCollection: () => withFallback({ set: (uri, all) => seen.diagnostics.set(uri.fsPath, all) }),
    }),
  });
  return { vscode, document, ...seen };
}
