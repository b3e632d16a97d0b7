import type { End } from './end.ts';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** They narrow two sample spacings to a thousandth. */
const NARROWINGS = 14;
/** A peak between samples counts if it is this much higher than they are. */
const LEAST_RISE_DB = 0.05;

/** The aircraft between two times at which a score with one peak is greatest, by golden section. */
export function peakBetween(
  fromS: number,
  toS: number,
  at: (timeS: number) => End,
  score: (aircraft: End) => number,
): End {
  const probe = (timeS: number): { timeS: number; end: End; value: number } => {
    const end = at(timeS);
    return { timeS, end, value: score(end) };
  };
  let [lowS, highS] = [fromS, toS];
  let early = probe(highS - GOLDEN * (highS - lowS));
  let late = probe(lowS + GOLDEN * (highS - lowS));
  for (let i = 0; i < NARROWINGS; i++) {
    if (early.value >= late.value) {
      [highS, late] = [late.timeS, early];
      early = probe(highS - GOLDEN * (highS - lowS));
    } else {
      [lowS, early] = [early.timeS, late];
      late = probe(lowS + GOLDEN * (highS - lowS));
    }
  }
  return (early.value >= late.value ? early : late).end;
}

/**
 * The moments between a flight's samples at which a score in dB peaks. A narrow beam is crossed in seconds,
 * so the samples see only its skirts.
 */
export function crossings(samples: End[], at: (timeS: number) => End, scoreDb: (aircraft: End) => number): End[] {
  const scoresDb = samples.map(scoreDb);
  const found: End[] = [];
  for (const [i, sampleDb] of scoresDb.entries()) {
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, samples.length - 1)];
    if (sampleDb < scoresDb[before] || sampleDb < scoresDb[after]) continue;
    if (sampleDb - Math.min(scoresDb[before], scoresDb[after]) < LEAST_RISE_DB) continue;
    const peak = peakBetween(samples[before].timeS ?? 0, samples[after].timeS ?? 0, at, scoreDb);
    if (scoreDb(peak) > sampleDb + LEAST_RISE_DB) found.push(peak);
  }
  return found;
}
