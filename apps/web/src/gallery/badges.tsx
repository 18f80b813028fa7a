import { Icon } from "../ui/icon.tsx";

export const OfficialBadge = () => <span class="badge official">official</span>;

export const ImportedBadge = () => <span class="badge">imported</span>;

/** What the registry found when it ran a format's samples. */
export function VerdictBadge({ sampleCount, roundTrips }: { sampleCount: number; roundTrips: boolean }) {
  if (sampleCount === 0) return <span class="badge">no samples</span>;
  if (!roundTrips) return <span class="badge warning">reads only</span>;
  return (
    <span class="badge good">
      <Icon name="check" /> round-trips
    </span>
  );
}
