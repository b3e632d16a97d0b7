import { DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import { patternCut } from '../../../radio/antennas/pattern.ts';
import { lowestElevationDeg, NearestPointing, powerLimitDbm, wedgesOf } from '../../../radio/steering.ts';
import type { Steering, Terminal } from '../../../radio/types.ts';
import type { Aim } from '../../scene/position.ts';

const STEPS_PER_DEG = 100;
/** An aim as east, north and up, then its slack in degrees. */
const AIM_FIELDS = 4;

/** The direction in which a path leaves an antenna, and how far off that may be. */
export class Bearing {
  /** The level part, as a unit vector. */
  east = 0;
  north = 1;
  elevationDeg = 0;
  /** In any direction, and in elevation alone. */
  slackDeg = 0;
  tiltDeg = 0;

  get azimuthDeg(): number {
    return Math.atan2(this.east, this.north) * DEG_PER_RAD;
  }
}

export function packAims(aims: Aim[]): Float64Array {
  return Float64Array.from(
    aims.flatMap(({ azimuthDeg, elevationDeg, slackDeg }) => {
      const level = Math.cos(elevationDeg * RAD_PER_DEG);
      const azimuth = azimuthDeg * RAD_PER_DEG;
      return [level * Math.sin(azimuth), level * Math.cos(azimuth), Math.sin(elevationDeg * RAD_PER_DEG), slackDeg];
    }),
  );
}

const envelopes = new WeakMap<Terminal, Float32Array>();

/** The greatest gain at or beyond each angle from the axis. */
function envelopeOf(terminal: Terminal): Float32Array {
  const known = envelopes.get(terminal);
  if (known) return known;
  const { gainDbi } = patternCut(terminal.pattern);
  const envelope = new Float32Array(180 * STEPS_PER_DEG + 1);
  let greatestDbi = -Infinity;
  for (let i = envelope.length - 1; i >= 0; i--) {
    greatestDbi = Math.max(greatestDbi, gainDbi(i / STEPS_PER_DEG));
    envelope[i] = greatestDbi;
  }
  envelopes.set(terminal, envelope);
  return envelope;
}

/** The most gain that an antenna can have towards a bearing. For a transmitter, its limits on power count as less gain. */
export class Aerial {
  private readonly envelope: Float32Array;
  private readonly steering: Steering;
  /** The pointings that share a limit on power. Empty if only the elevation matters. */
  private readonly choices: { nearest: NearestPointing; cutDb: number }[] = [];
  private readonly fixed: Float64Array | undefined;
  private readonly fixedCutDb: number = 0;

  constructor(terminal: Terminal, transmits: boolean) {
    const { steering, tx } = terminal;
    const cutOf = (limitDbm: number): number => (transmits && tx ? Math.max(0, tx.powerDbm - limitDbm) : 0);
    this.envelope = envelopeOf(terminal);
    this.steering = steering;
    if (steering.pointing) {
      this.fixed = packAims([{ ...steering.pointing, slackDeg: 0 }]);
      this.fixedCutDb = cutOf(powerLimitDbm(steering, steering.pointing.azimuthDeg));
    } else if (steering.sector || steering.limits.length > 0) {
      const wedges = wedgesOf(steering);
      for (const cutDb of new Set(wedges.map((wedge) => cutOf(wedge.powerLimitDbm)))) {
        const alike = wedges.filter((wedge) => cutOf(wedge.powerLimitDbm) === cutDb);
        this.choices.push({ nearest: new NearestPointing(alike, steering.maxElevationDeg), cutDb });
      }
    }
  }

  /** Below this elevation, a higher horizon brings the path nearer to the beam. */
  lowestDeg(bearing: Bearing): number {
    const { steering } = this;
    if (steering.pointing) return steering.pointing.elevationDeg;
    return steering.limits.length > 0 ? lowestElevationDeg(steering, bearing.azimuthDeg) : steering.minElevationDeg;
  }

  /** With its beam on the worst of some packed aims or, if there are none, at the worst pointing that it can take. */
  gainDbi(bearing: Bearing, elevationDeg: number, aims?: Float64Array): number {
    if (this.fixed) return this.aimedDbi(bearing, elevationDeg, this.fixed) - this.fixedCutDb;
    if (aims?.length) return this.aimedDbi(bearing, elevationDeg, aims);
    if (this.choices.length === 0) {
      const { minElevationDeg, maxElevationDeg } = this.steering;
      return this.beyond(Math.max(minElevationDeg - elevationDeg, elevationDeg - maxElevationDeg) - bearing.tiltDeg);
    }
    const { azimuthDeg, slackDeg } = bearing;
    let greatestDbi = -Infinity;
    for (const { nearest, cutDb } of this.choices) {
      greatestDbi = Math.max(greatestDbi, this.beyond(nearest.offAxisDeg(azimuthDeg, elevationDeg) - slackDeg) - cutDb);
    }
    return greatestDbi;
  }

  private aimedDbi({ east, north, slackDeg }: Bearing, elevationDeg: number, aims: Float64Array): number {
    const up = Math.sin(elevationDeg * RAD_PER_DEG);
    const level = Math.sqrt(1 - up * up);
    let leastDeg = 180;
    for (let i = 0; i < aims.length; i += AIM_FIELDS) {
      const cosine = level * (east * aims[i] + north * aims[i + 1]) + up * aims[i + 2];
      leastDeg = Math.min(leastDeg, Math.acos(Math.max(-1, Math.min(cosine, 1))) * DEG_PER_RAD - aims[i + 3]);
    }
    return this.beyond(leastDeg - slackDeg);
  }

  private beyond(offAxisDeg: number): number {
    return this.envelope[offAxisDeg > 0 ? (offAxisDeg * STEPS_PER_DEG) | 0 : 0];
  }
}
