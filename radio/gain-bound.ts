import { DEG_PER_RAD, RAD_PER_DEG } from '../common/numbers.ts';
import { type PatternSpec, patternCut } from './antennas/pattern.ts';
import { envelopeGain } from './beam.ts';
import { AIM_FIELDS, type Bearing, packAims } from './placement.ts';
import { lowestElevationDeg, NearestPointing, powerLimitDbm, wedgesOf } from './steering.ts';
import type { Steering, Terminal } from './types.ts';

const STEPS_PER_DEG = 100;

type Envelope = (offAxisDeg: number) => number;

const envelopes = new WeakMap<PatternSpec, Envelope>();
const tables = new WeakMap<PatternSpec, Float32Array>();

/** The greatest gain at or beyond each angle from the axis, as a table. */
function tableOf(pattern: PatternSpec): Float32Array {
  let table = tables.get(pattern);
  if (table) return table;
  const { gainDbi } = patternCut(pattern);
  table = new Float32Array(180 * STEPS_PER_DEG + 1);
  for (let i = table.length - 1, mostDbi = -Infinity; i >= 0; i--)
    table[i] = mostDbi = Math.max(mostDbi, gainDbi(i / STEPS_PER_DEG));
  tables.set(pattern, table);
  return table;
}

/** The most gain that an antenna can have towards a bearing. For a transmitter, its limits on power count as less gain. */
export class GainBound {
  readonly terminal: Terminal;
  private readonly radio: number;
  private readonly transmits: boolean;
  private readonly table: Float32Array | undefined;
  private readonly envelope: Envelope;
  private readonly fixed: Float64Array | undefined;
  private readonly fixedCutDb: number = 0;
  /** The pointings that share a limit on power. Empty if only the elevation matters. */
  private choices: { nearest: NearestPointing; cutDb: number }[] | undefined;

  /** A map asks millions of times, so it has the pattern `tabulated`. */
  constructor(
    terminal: Terminal,
    { radio, transmits, tabulated }: { radio: number; transmits: boolean; tabulated?: boolean },
  ) {
    const { steering, pattern } = terminal;
    this.terminal = terminal;
    this.radio = radio;
    this.transmits = transmits;
    this.table = tabulated ? tableOf(pattern) : undefined;
    this.envelope = envelopes.get(pattern) ?? envelopeGain(pattern);
    envelopes.set(pattern, this.envelope);
    if (!steering.pointing) return;
    this.fixed = packAims([{ ...steering.pointing, slackDeg: 0, radio }]);
    this.fixedCutDb = this.cutDb(powerLimitDbm(steering, steering.pointing.azimuthDeg));
  }

  /** Below this elevation, a higher horizon brings the path nearer to the beam. */
  lowestDeg(bearing: Bearing): number {
    const { steering } = this.terminal;
    if (steering.pointing) return steering.pointing.elevationDeg;
    return steering.limits.length > 0 ? lowestElevationDeg(steering, bearing.azimuthDeg) : steering.minElevationDeg;
  }

  /**
   * For a path that leaves at any elevation from `lowDeg` to `highDeg`, with the beam on the worst of its radio's packed
   * aims or, if it has none, at the worst pointing that it can take.
   */
  mostDbi(bearing: Bearing, lowDeg: number, highDeg: number, aims: Float64Array): number {
    const aimedDeg = this.offAimDeg(bearing, lowDeg, highDeg, this.fixed ?? aims);
    if (aimedDeg < Infinity) return this.beyond(aimedDeg - bearing.slackDeg) - this.fixedCutDb;
    const { steering } = this.terminal;
    if (lowDeg < highDeg || (!steering.sector && steering.limits.length === 0))
      return this.beyond(
        Math.max(steering.minElevationDeg - highDeg, lowDeg - steering.maxElevationDeg) - bearing.tiltDeg,
      );
    this.choices ??= this.choicesOf(steering);
    const { azimuthDeg, slackDeg } = bearing;
    let mostDbi = -Infinity;
    for (const { nearest, cutDb } of this.choices)
      mostDbi = Math.max(mostDbi, this.beyond(nearest.offAxisDeg(azimuthDeg, lowDeg) - slackDeg) - cutDb);
    return mostDbi;
  }

  private cutDb(limitDbm: number): number {
    return this.transmits && this.terminal.tx ? Math.max(0, this.terminal.tx.powerDbm - limitDbm) : 0;
  }

  private choicesOf(steering: Steering): { nearest: NearestPointing; cutDb: number }[] {
    const wedges = wedgesOf(steering);
    return [...new Set(wedges.map((wedge) => this.cutDb(wedge.powerLimitDbm)))].map((cutDb) => {
      const alike = wedges.filter((wedge) => this.cutDb(wedge.powerLimitDbm) === cutDb);
      return { nearest: new NearestPointing(alike, steering.maxElevationDeg), cutDb };
    });
  }

  /** The least angle from any aim of this radio; Infinity if it has none. */
  private offAimDeg({ east, north }: Bearing, lowDeg: number, highDeg: number, aims: Float64Array): number {
    let leastDeg = Infinity;
    if (aims.length === 0) return leastDeg;
    const lowUp = Math.sin(lowDeg * RAD_PER_DEG);
    const highUp = lowDeg < highDeg ? Math.sin(highDeg * RAD_PER_DEG) : lowUp;
    const lowLevel = Math.sqrt(1 - lowUp * lowUp);
    const highLevel = Math.sqrt(1 - highUp * highUp);
    for (let i = 0; i < aims.length; i += AIM_FIELDS) {
      if (aims[i + 4] !== this.radio) continue;
      // The aim, projected on the path's vertical plane, is (ahead, up).
      const ahead = east * aims[i] + north * aims[i + 1];
      const up = aims[i + 2];
      const within = ahead > 0 && up * lowLevel > ahead * lowUp && up * highLevel < ahead * highUp;
      const cosine = within
        ? Math.sqrt(ahead * ahead + up * up)
        : Math.max(ahead * lowLevel + up * lowUp, ahead * highLevel + up * highUp);
      leastDeg = Math.min(leastDeg, Math.acos(Math.max(-1, Math.min(cosine, 1))) * DEG_PER_RAD - aims[i + 3]);
    }
    return leastDeg;
  }

  private beyond(offAxisDeg: number): number {
    if (this.table) return this.table[offAxisDeg > 0 ? (offAxisDeg * STEPS_PER_DEG) | 0 : 0];
    return this.envelope(Math.max(offAxisDeg, 0));
  }
}
