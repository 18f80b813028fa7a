/** What the registries of a project's formats say of them. */
import { type FormatDetail, Release } from "@binfmt/registry-api";
import { DataError } from "../errors.ts";
import { warn } from "../io/output.ts";
import { type Address, parseAddress } from "./address.ts";
import { isRefusal, Refused, Registry, route } from "./client.ts";
import { LOCK_FILE, type Pin } from "./lock.ts";
import { sha256 } from "./seal.ts";
import { formatDetail } from "./wanted.ts";

export function hashMismatch(name: string, pin: Pin, actual: string, witness: string): DataError {
  return new DataError(
    `the SHA-256 hash of ${name}@${pin.version} does not match, so nothing was changed\n` +
      `  ${witness} has ${pin.sha256}\n  the download has ${actual}`,
    witness === LOCK_FILE
      ? `A published version never changes. Find out why this one has before you remove it from ${LOCK_FILE}.`
      : "The download is damaged, or the registry is not to be trusted.",
  );
}

export class Sources {
  readonly #details = new Map<string, Promise<FormatDetail>>();

  /** `chosen` is the user's own choice. As a `mirror` it serves every format: the hashes decide either way. */
  constructor(
    private readonly chosen?: Address,
    private readonly mirror = false,
  ) {}

  #address(url: string): Address {
    return this.chosen && (this.mirror || this.chosen.url === url) ? this.chosen : parseAddress(url, LOCK_FILE);
  }

  /** Asked only once. */
  detail(url: string, name: string, { hurried = false } = {}): Promise<FormatDetail> {
    const key = `${url} ${name}`;
    const detail = this.#details.get(key) ?? formatDetail(new Registry(this.#address(url), { hurried }), name);
    this.#details.set(key, detail);
    return detail;
  }

  /** Whether the registry at `url` has that very definition. */
  async has(url: string, name: string, { version, sha256 }: Pin): Promise<boolean> {
    try {
      const found = (await this.detail(url, name)).versions.find((each) => each.version === version);
      return found?.sha256 === sha256 || found?.sourceSha256 === sha256;
    } catch (error) {
      if (isRefusal(error, "not-found") || isRefusal(error, "taken-down")) return false;
      throw error;
    }
  }

  /** The hashes of all its versions; none if the registry does not say. */
  async hashes(name: string, { registry }: Pin): Promise<(string | undefined)[]> {
    const detail = await this.detail(registry, name).catch(() => undefined);
    return detail?.versions.flatMap(({ sha256, sourceSha256 }) => [sha256, sourceSha256]) ?? [];
  }

  /** Warns of a version that is deprecated or taken down. A project that has its formats needs no registry. */
  async warnOf(name: string, { registry, version }: Pin): Promise<void> {
    const advice = `\`binfmt update ${name}\` looks for another version.`;
    try {
      const { versions, takenDown } = await this.detail(registry, name, { hurried: true });
      const deprecated = versions.find((each) => each.version === version)?.deprecated;
      const reason = takenDown?.find((each) => each.version === version)?.reason;
      if (deprecated) warn(`${name}@${version} is deprecated: ${deprecated}`);
      if (reason !== undefined) warn(`${name}@${version} was taken down: ${reason}\n${advice}`);
    } catch (error) {
      if (isRefusal(error, "taken-down")) warn(error.message);
    }
  }

  /** The definition that has the pin's hash. `witness` names the source of the pin. */
  async download(name: string, pin: Pin, witness: string): Promise<string> {
    const registry = new Registry(this.#address(pin.registry));
    const release = await registry.get(route`/formats/${name}/${pin.version}`, Release).catch((error) => {
      if (!isRefusal(error, "taken-down")) throw error;
      throw new Refused(error.problem, `Run \`binfmt update ${name}\`, or \`binfmt remove ${name}\`.`);
    });
    if (release.name !== name || release.version !== pin.version) {
      throw new DataError(
        `${registry.url} was asked for ${name}@${pin.version}, but sent ${release.name}@${release.version}`,
      );
    }
    // A pin that lists no dependencies is of the text that has them bundled.
    const asWritten = pin.dependencies?.length && release.source !== undefined;
    const text = asWritten ? (release.source as string) : release.definition;
    const claimed = asWritten ? String(release.sourceSha256) : release.sha256;
    const actual = sha256(text);
    if (actual !== pin.sha256) throw hashMismatch(name, pin, actual, witness);
    if (actual !== claimed) throw hashMismatch(name, { ...pin, sha256: claimed }, actual, "the registry");
    return text;
  }
}
