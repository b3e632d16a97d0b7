const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** However old they are, so that Friday's last edits can still be stepped through on Monday. */
const NEWEST_KEPT = 100;

/** Beyond each age, the last version of each span is kept. Each span is a multiple of the next, so none is dropped early. */
const SPANS = [
  { ageMs: 90 * DAY_MS, spanMs: 7 * DAY_MS },
  { ageMs: 14 * DAY_MS, spanMs: DAY_MS },
  { ageMs: DAY_MS, spanMs: HOUR_MS },
];

/** The versions to drop, of some in rising order of time. The first and the named ones stay for good. */
export function outlived<Version extends { timeMs: number; name?: string }>(
  versions: Version[],
  nowMs: number,
): Version[] {
  return versions.filter(({ timeMs, name }, i) => {
    const spanMs = SPANS.find(({ ageMs }) => nowMs - timeMs > ageMs)?.spanMs;
    if (!spanMs || i === 0 || name !== undefined || i >= versions.length - NEWEST_KEPT) return false;
    return Math.floor(timeMs / spanMs) === Math.floor(versions[i + 1].timeMs / spanMs);
  });
}
