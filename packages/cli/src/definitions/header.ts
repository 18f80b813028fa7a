/** C headers as definitions. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { abiName, type Header, parseHeader } from "@binfmt/c";
import { DefinitionError, decodeText } from "@binfmt/core/language";
import { UsageError } from "../errors.ts";
import type { LoadOptions } from "../options.ts";
import { rememberSource } from "../terminal/diagnostics.ts";

/** Debian's name for the folders of each Linux ABI, and the processors whose own headers serve it. */
const LINUX: Record<string, { triplet: string; hosts: string[] }> = {
  "x86-64": { triplet: "x86_64-linux-gnu", hosts: ["x64"] },
  i386: { triplet: "i386-linux-gnu", hosts: ["x64", "ia32"] },
  arm: { triplet: "arm-linux-gnueabihf", hosts: ["arm"] },
  aarch64: { triplet: "aarch64-linux-gnu", hosts: ["arm64"] },
};

/** Only headers that are meant for the ABI: those of another would give its sizes. */
function systemFolders(abi: string): string[] {
  if (process.platform !== "linux" || !LINUX[abi]) return [];
  const { triplet, hosts } = LINUX[abi];
  const own = `/usr/include/${triplet}`;
  if (hosts.includes(process.arch)) {
    const shared = abi === "i386" ? [`/usr/include/${LINUX["x86-64"].triplet}`] : [];
    return ["/usr/local/include", own, ...shared, "/usr/include"];
  }
  return existsSync(own) ? [own, "/usr/include"] : [`/usr/${triplet}/include`];
}

function remembered(file: string, bytes: Uint8Array): Uint8Array {
  try {
    rememberSource(file, decodeText(bytes));
  } catch {
    // A comment in another code page does no harm.
    rememberSource(file, new TextDecoder().decode(bytes));
  }
  return bytes;
}

/** Nothing for a folder or a device, or where a part of the path is a file. */
function readIncluded(path: string): Uint8Array | undefined {
  return existsSync(path) && statSync(path).isFile() ? remembered(path, readFileSync(path)) : undefined;
}

function checkedAbi(spelling: string | undefined): string {
  try {
    return abiName(spelling);
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/^T/, "t"));
  }
}

export function headerOf(file: string, bytes: Uint8Array, options: LoadOptions): Header {
  const abi = checkedAbi(options.abi);
  const header = parseHeader(remembered(file, bytes), {
    file,
    abi,
    defines: options.define,
    includePath: [...(options.importPath ?? []), ...systemFolders(abi)],
    readFile: readIncluded,
  });
  const definition = (type?: string) => {
    try {
      return header.definition(type);
    } catch (error) {
      // A problem with the choice of type has no place in the file.
      const isPlaceless = error instanceof DefinitionError && error.file === undefined;
      throw isPlaceless ? new UsageError(`${file}: ${error.diagnostics[0].message}`) : error;
    }
  };
  return { types: header.types, definition };
}
