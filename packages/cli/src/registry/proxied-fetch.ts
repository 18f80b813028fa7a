// Loaded only behind a proxy. Node's own `fetch` takes no agent from another copy of undici.
import { fetch, ProxyAgent } from "undici";

let agent: { uri: string; dispatcher: ProxyAgent } | undefined;

export function fetchThrough({ href: uri }: URL, url: string, init: object): Promise<Response> {
  // Many proxies allow a tunnel only to port 443, so plain HTTP is forwarded instead.
  if (agent?.uri !== uri) agent = { uri, dispatcher: new ProxyAgent({ uri, proxyTunnel: false }) };
  return fetch(url, { ...init, dispatcher: agent.dispatcher }) as Promise<Response>;
}
