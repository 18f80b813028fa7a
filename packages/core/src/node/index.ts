export type { CursorTarget } from "./channels.ts";
export { compileFile } from "./compile-file.ts";
export { type Cursor, createCursor } from "./cursor.ts";
export { type FileContent, replaceFile } from "./replace-file.ts";
export { readValue, writeValue } from "./values.ts";
