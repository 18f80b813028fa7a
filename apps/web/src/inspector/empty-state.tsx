import { fetchRelease, fetchSignatures } from "../api.ts";
import { Button, FileButton } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { useAsync } from "../ui/use-async.ts";
import { openFiles, openSample } from "./file-actions.ts";
import { definition, report } from "./state.ts";

const SUGGESTED = ["png", "gif", "zip", "wav", "midi", "pe", "wasm", "pcap"];

interface Sample {
  format: string;
  version: string;
  name: string;
}

/** The samples of the format that was chosen, or else one each of some official formats. */
async function samplesToOffer(): Promise<Sample[]> {
  const chosen = definition.value?.origin === "registry" ? definition.value : undefined;
  const known = chosen ? [chosen] : await fetchSignatures();
  const formats = chosen ? known : SUGGESTED.flatMap((name) => known.find((format) => format.name === name) ?? []);
  const releases = await Promise.all(formats.map(({ name, version }) => fetchRelease(name, version)));
  return releases.flatMap(({ name: format, version, samples }) =>
    samples.slice(0, chosen ? undefined : 1).map(({ name }) => ({ format, version, name })),
  );
}

export function EmptyState() {
  const chosen = definition.value;
  const samples = useAsync(samplesToOffer, [chosen?.origin === "registry" && chosen.name]).value ?? [];
  const open = ({ format, version, name }: Sample) =>
    openSample(format, version, name, chosen?.origin === "draft").catch(report);
  return (
    <div class="empty-state">
      <div class="drop-zone">
        <h1>{chosen ? `Drop a file to read it as ${chosen.name}` : "Drop a file to see inside it"}</h1>
        <p class="muted">
          <Icon name="lock" /> It is read in this browser, and never uploaded.
        </p>
        <FileButton icon="folder" label="Choose a file" primary onFiles={(files) => openFiles(files).catch(report)} />
        <p class="drop-hint">A .binfmt, .ksy or .rules definition can be dropped too.</p>
      </div>
      <section class="samples" aria-label="Samples">
        {samples.length > 0 && <h2>Or try a sample</h2>}
        {samples.map((sample) => (
          <Button key={`${sample.format} ${sample.name}`} label={sample.name} onClick={() => open(sample)} />
        ))}
      </section>
    </div>
  );
}
