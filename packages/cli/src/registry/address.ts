import { Option } from "commander";
import { UsageError } from "../errors.ts";
import { configPath, readConfig } from "./config.ts";
import { isLoopback } from "./proxy.ts";

export const DEFAULT_REGISTRY = "http://127.0.0.1:4780";

export interface RegistryOptions {
  registry?: string;
}

export interface Address {
  /** In one spelling, with no final slash, since tokens and pins are filed under it. */
  url: string;
  /** What chose it. */
  origin: string;
}

export function registryOption(): Option {
  return new Option("--registry <url>", `the registry (default: BINFMT_REGISTRY, your config, or ${DEFAULT_REGISTRY})`);
}

export function parseAddress(text: string, origin: string): Address {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.username || url?.password) {
    throw new UsageError(`the address from ${origin} must not hold a user or password`, "Use `binfmt login`.");
  }
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new UsageError(
      `${JSON.stringify(text)} from ${origin} is not a registry's address`,
      `One looks like ${DEFAULT_REGISTRY} or https://example.com/registry.`,
    );
  }
  return { url: url.origin + url.pathname.replace(/\/+$/, ""), origin };
}

export function chooseAddress({ registry }: RegistryOptions): Address {
  if (registry !== undefined) return parseAddress(registry, "--registry");
  if (process.env.BINFMT_REGISTRY) return parseAddress(process.env.BINFMT_REGISTRY, "BINFMT_REGISTRY");
  const configured = readConfig("config.json").registry;
  if (configured) return parseAddress(configured, configPath("config.json"));
  return { url: DEFAULT_REGISTRY, origin: "the default" };
}

/** Whether others on the network could read what is sent there. */
export function isExposed({ url }: Address): boolean {
  return url.startsWith("http:") && !isLoopback(new URL(url));
}
