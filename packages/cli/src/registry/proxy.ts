/** Which proxy, if any, the environment names for an address. */
import { UsageError } from "../errors.ts";

export interface Forwarder {
  url: URL;
  variable: string;
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname);
}

export function proxyFor(address: string, env: NodeJS.ProcessEnv = process.env): Forwarder | undefined {
  const target = new URL(address);
  const named = (name: string) => [name, name.toUpperCase()].find((spelling) => env[spelling]);
  const variable = named(target.protocol === "https:" ? "https_proxy" : "http_proxy");
  if (!variable || isExempt(target, env[named("no_proxy") ?? ""] ?? "")) return undefined;
  const text = env[variable]?.trim() ?? "";
  const spelled = text.includes("://") ? text : `http://${text}`;
  const url = URL.canParse(spelled) ? new URL(spelled) : undefined;
  const usable = url && /^https?:$/.test(url.protocol);
  // A proxy on another machine cannot reach this one's loopback.
  if (isLoopback(target) && !(usable && isLoopback(url))) return undefined;
  if (usable) return { url, variable };
  // The value is not quoted, since it may hold a password.
  throw new UsageError(
    `${variable} is not the address of an HTTP proxy`,
    "One looks like http://proxy.example.com:3128.",
  );
}

/** Each entry is `*`, or a host with its subdomains, perhaps with a port. */
function isExempt({ hostname, port, protocol }: URL, list: string): boolean {
  const ownPort = port || (protocol === "https:" ? "443" : "80");
  const spellings = [hostname, `${hostname}:${ownPort}`, hostname.replace(/^\[|\]$/g, "")];
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
    .some((entry) => entry === "*" || spellings.some((own) => `.${own}`.endsWith(entry.replace(/^\*?\.?/, "."))));
}
