import { inflateSync } from "fflate";
import { refuse } from "./errors.ts";

const PAGE = 0x10000;
/** An instance never gives memory back, so one that has grown beyond this is not used again. */
const MOST_KEPT = 2 ** 25;

export function compileWasm(base64: string, codec: string): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  try {
    return new WebAssembly.Module(inflateSync(bytes));
  } catch (error) {
    return refuse(`${codec} needs WebAssembly, which cannot be compiled here: ${(error as Error).message}`);
  }
}

/** What a build of Emscripten calls the parts of its runtime. */
interface RuntimeNames {
  memory: string;
  malloc: string;
  free: string;
  /** Exports to call first. */
  start: string[];
  /** Imports. */
  resizeHeap: string;
  memcpy?: string;
}

export interface Call {
  /** Calls an export. */
  run(name: string, ...args: number[]): number;
  /** The address of so many bytes, or of a copy of these. It is freed after the call. */
  allocate(content: number | Uint8Array): number;
  /** A view, valid until the next `run` or `allocate`. */
  bytes(address: number, length: number): Uint8Array;
}

/**
 * A C library that is compiled on first use. The loaders that come with such libraries are asynchronous, and a codec
 * cannot wait.
 */
export function wasmLibrary(base64: string, codec: string, names: RuntimeNames): (use: (call: Call) => void) => void {
  let module: WebAssembly.Module | undefined;
  let idle: WebAssembly.Exports | undefined;
  return (use) => {
    module ??= compileWasm(base64, codec);
    const exports = idle ?? instantiate(module, codec, names);
    idle = undefined;
    const memory = exports[names.memory] as WebAssembly.Memory;
    const addresses: number[] = [];
    const run: Call["run"] = (name, ...args) => (exports[name] as CallableFunction)(...args);
    const bytes: Call["bytes"] = (address, length) => new Uint8Array(memory.buffer, address, length);
    const allocate: Call["allocate"] = (content) => {
      const length = typeof content === "number" ? content : content.length;
      const address = length < 2 ** 31 && run(names.malloc, length);
      if (!address) refuse(`${codec} has no memory for ${length} bytes`);
      addresses.push(address);
      if (typeof content !== "number") bytes(address, length).set(content);
      return address;
    };
    // If this throws, the instance may be in any state, and is dropped.
    use({ run, allocate, bytes });
    for (const address of addresses) run(names.free, address);
    if (memory.buffer.byteLength <= MOST_KEPT) idle = exports;
  };
}

function instantiate(module: WebAssembly.Module, codec: string, names: RuntimeNames): WebAssembly.Exports {
  const resizeHeap = (size: number) => {
    try {
      memory.grow(Math.ceil(((size >>> 0) - memory.buffer.byteLength) / PAGE));
      return true;
    } catch {
      return false;
    }
  };
  const memcpy = (to: number, from: number, length: number) => {
    new Uint8Array(memory.buffer).copyWithin(to, from, from + length);
  };
  // The other imports print, and end the process.
  const abort = () => refuse(`the library for ${codec} has failed`);
  const imports: WebAssembly.Imports = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    imports[group] ??= {};
    imports[group][name] = name === names.resizeHeap ? resizeHeap : name === names.memcpy ? memcpy : abort;
  }
  const { exports } = new WebAssembly.Instance(module, imports);
  const memory = exports[names.memory] as WebAssembly.Memory;
  for (const name of names.start) (exports[name] as CallableFunction)();
  return exports;
}
