/** Every request that the app makes. All are GETs to the registry that served it, and none carries a user's file. */
import type { FormatDetail, Problem, Release, SearchPage, SignatureList } from "@binfmt/registry-api";

export class NotFoundError extends Error {}
export class TakenDownError extends Error {}

async function get(path: string, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(`/v1/${path}`, { signal }).catch(() => {
    throw new Error("The registry could not be reached.");
  });
  if (response.ok) return response;
  const problem: Partial<Problem> = await response.json().catch(() => ({}));
  const message = problem.message ?? `The registry answered with status ${response.status}.`;
  if (response.status === 410) throw new TakenDownError(message);
  throw response.status === 404 || response.status === 400 ? new NotFoundError(message) : new Error(message);
}

const formatPath = (...steps: string[]) => ["formats", ...steps].map(encodeURIComponent).join("/");

export async function searchFormats(q: string, cursor?: string, signal?: AbortSignal): Promise<SearchPage> {
  const query = new URLSearchParams({ limit: "30", ...(q && { q }), ...(cursor && { cursor }) });
  return (await get(`formats?${query}`, signal)).json();
}

export const fetchFormat = async (name: string): Promise<FormatDetail> => (await get(formatPath(name))).json();

/** Without `version`, the latest. */
export async function fetchRelease(name: string, version?: string): Promise<Release> {
  return (await get(formatPath(name, version ?? (await fetchFormat(name)).version))).json();
}

export async function fetchSample(name: string, version: string, file: string): Promise<Blob> {
  return (await get(formatPath(name, version, "samples", file))).blob();
}

export async function fetchSignatures(): Promise<SignatureList["formats"]> {
  const list: SignatureList = await (await get("signatures")).json();
  return list.formats;
}
