import type { FormatDetail, Release, SampleReport } from "@binfmt/registry-api";
import { formatLink, inspectLink } from "../router.ts";
import { fileSize } from "../text.ts";
import { Icon } from "../ui/icon.tsx";
import { Command } from "./command.tsx";

/** The registry that the CLI uses unless it is told otherwise. */
const DEFAULT_REGISTRY = "http://127.0.0.1:4780";

export function FormatFacts({ format, release }: { format: FormatDetail; release: Release }) {
  const { name, version } = release;
  const wanted = version === format.version ? name : `${name}@${version}`;
  const registry = location.origin === DEFAULT_REGISTRY ? "" : ` --registry ${location.origin}`;
  const facts = {
    Licence: release.license ?? "None given",
    Owners: format.official ? "Ships with binfmt" : format.owners.join(", "),
    Extensions: release.extensions.map((extension) => `.${extension}`).join(" "),
    "MIME types": release.mime.join(", "),
  };
  return (
    <aside class="facts" aria-label="About this format">
      <section>
        <h2>Use it</h2>
        {format.official && <Command text={`npm install @formats/${wanted}`} />}
        <Command text={`binfmt fetch ${wanted}${registry}`} />
      </section>
      {release.samples.length > 0 && (
        <section>
          <h2>Samples</h2>
          <ul>
            {release.samples.map((sample) => (
              <Sample
                key={sample.name}
                sample={sample}
                link={inspectLink({ format: name, version, sample: sample.name })}
              />
            ))}
          </ul>
        </section>
      )}
      {release.dependencies && (
        <section>
          <h2>Depends on</h2>
          <ul>
            {release.dependencies.map(({ name, range, version }) => (
              <li key={`${name}@${range}`}>
                <a href={formatLink(name, version)}>{name}</a>
                <span class="size">
                  {range === "*" ? "any version" : range}, verified with {version}
                </span>
              </li>
            ))}
          </ul>
        </section>
      )}
      <dl>
        {Object.entries(facts).map(
          ([term, text]) => text && [<dt key={term}>{term}</dt>, <dd key={`${term} is`}>{text}</dd>],
        )}
      </dl>
      <section>
        <h2>Versions</h2>
        <ul>
          {format.versions.map((each) => (
            <li key={each.version}>
              <a href={formatLink(name, each.version)} aria-current={each.version === version ? "page" : undefined}>
                {each.version}
              </a>
              {each.deprecated && <span class="badge warning">deprecated</span>}
              <time dateTime={each.publishedAt}>{each.publishedAt.slice(0, 10)}</time>
            </li>
          ))}
          {format.takenDown?.map(({ version }) => (
            <li key={version}>
              <a href={formatLink(name, version)}>{version}</a>
              <span class="badge warning">taken down</span>
            </li>
          ))}
        </ul>
      </section>
    </aside>
  );
}

function Sample({ sample, link }: { sample: SampleReport; link: string }) {
  const verdict = sample.roundTrips
    ? "reads and round-trips"
    : sample.reads
      ? "reads, but does not round-trip"
      : "does not read";
  return (
    <li class="sample">
      <a href={link}>{sample.name}</a>
      <span class="size">{fileSize(sample.size)}</span>
      <p class={sample.roundTrips ? "good" : "warning"}>
        <Icon name={sample.roundTrips ? "check" : "alert"} /> {verdict}
        {sample.problem && `: ${sample.problem}`}
      </p>
    </li>
  );
}
