import { type Token, TokenList, User } from "@binfmt/registry-api";
import { FORMAT_NAME, MAX_TOKEN_SECONDS, TOKEN_ID } from "@binfmt/registry-api/rules";
import { Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note, print } from "../io/output.ts";
import { createToken } from "../registry/account.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { loggedIn, route } from "../registry/client.ts";
import { checked } from "../registry/names.ts";
import { ask } from "../registry/prompt.ts";
import { table } from "../terminal/table.ts";

interface Options extends RegistryOptions {
  create?: string;
  /** In seconds. */
  expires?: number;
  format?: string[];
  revoke?: string;
}

const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400 };

export default (): Command =>
  new Command("tokens")
    .description("List, create or revoke your tokens.")
    .addOption(new Option("--create <label>", "ask for your password, and print a new token").conflicts("revoke"))
    .option(
      "--expires <time>",
      "how long the new token lasts, as in 90d, 12h or 30m (default: for ever)",
      parseLifetime,
    )
    .option("--format <name>", "let the new token publish and deprecate only this format; may repeat", addFormat)
    .option("--revoke <id>", "revoke one, by its id in the list")
    .addOption(registryOption())
    .addHelpText(
      "after",
      examples({
        "binfmt tokens --create ci": "Make a value for BINFMT_TOKEN",
        "binfmt tokens --create ci --expires 90d --format savegame": "One that does less harm if it leaks",
        "binfmt tokens --revoke 3f9c2a1b7d4e6058": "When one has leaked",
      }),
    )
    .action(tokens);

async function tokens(options: Options): Promise<void> {
  const { create: label, expires: expiresInSeconds, format: formats } = options;
  if (label === undefined && (expiresInSeconds || formats))
    throw new UsageError("--expires and --format need --create");
  const registry = loggedIn(options);
  if (label !== undefined) {
    const { username } = await registry.get(route`/user`, User);
    const password = await ask("Password", { hidden: true });
    const { token } = await createToken(registry, { username, password, label, expiresInSeconds, formats });
    await print(`${token}\n`);
  } else if (options.revoke !== undefined) {
    await registry.send("DELETE", route`/tokens/${checked(options.revoke, TOKEN_ID, "a token's id")}`);
    note(`Revoked ${options.revoke}`);
  } else {
    const { tokens } = await registry.get(route`/tokens`, TokenList);
    const rows = tokens.map((token) => {
      return [
        token.id,
        token.createdAt.slice(0, 10),
        token.label,
        limitsOf(token),
        token.current ? "(in use here)" : "",
      ];
    });
    await print(table(rows));
  }
}

function limitsOf({ expiresAt, formats }: Token): string {
  const verb = expiresAt && Date.parse(expiresAt) <= Date.now() ? "expired" : "expires";
  const end = expiresAt && `${verb} ${expiresAt.slice(0, 16)}Z`;
  return [end, formats && `only for ${formats.join(", ")}`].filter(Boolean).join("; ");
}

function parseLifetime(text: string): number {
  const [, count, unit] = /^(\d+)([smhd])$/.exec(text) ?? [];
  const seconds = Number(count) * SECONDS[unit];
  if (seconds >= 1 && seconds <= MAX_TOKEN_SECONDS) return seconds;
  throw new InvalidArgumentError("Give a number and a unit, such as 90d, 12h or 30m, of up to ten years.");
}

function addFormat(name: string, earlier: string[] = []): string[] {
  return [...earlier, checked(name, FORMAT_NAME, "a format's name")];
}
