import { DEG_PER_RAD } from '../../common/numbers.ts';
import { freeSpaceDb } from './constants.ts';
import type { DiffractionLine } from './diffraction.ts';
import type { Geometry } from './geometry.ts';
import { troposcatter } from './troposcatter.ts';
import type { P528Terms } from './types.ts';

const LAST_GAP_KM = 102;
const LEAST_VALID_SCATTER_DB = 20;
/** The scatter angle from which the fading is Rayleigh, with K = 20 dB. */
const RAYLEIGH_ANGLE_DEG = 1.5;

/** Where troposcatter takes over from diffraction. */
interface Crossover {
  gapKm: number;
  /** Of the line that the loss follows up to there. */
  slopeDbPerKm: number;
  /** The line was bent down to meet troposcatter, which alone counts from there on. */
  bent: boolean;
  warning?: string;
}

/** Walks out from the horizon until troposcatter climbs no faster than diffraction. */
function findCrossover({ low, high, frequencyMHz }: Geometry, line: DiffractionLine): Crossover {
  const { horizonLossDb, slopeDbPerKm } = line;
  let validPoints = 0;
  let lastDb = 0;
  for (let gapKm = 3; gapKm <= LAST_GAP_KM; gapKm++) {
    const { lossDb } = troposcatter(low, high, frequencyMHz, gapKm);
    if (lossDb >= LEAST_VALID_SCATTER_DB && ++validPoints > 1 && lossDb - lastDb <= slopeDbPerKm) {
      const meetingSlope = (lastDb - horizonLossDb) / (gapKm - 1);
      return { gapKm, slopeDbPerKm: Math.min(slopeDbPerKm, meetingSlope), bent: meetingSlope < slopeDbPerKm };
    }
    lastDb = lossDb;
  }
  const warning = `Diffraction and troposcatter do not meet within ${LAST_GAP_KM} km of the horizon.`;
  return { gapKm: LAST_GAP_KM, slopeDbPerKm, bent: false, warning };
}

/** The diffraction and troposcatter regions of P.528-5. */
export class BeyondHorizon {
  private readonly geometry: Geometry;
  private readonly horizonLossDb: number;
  private readonly crossover: Crossover;
  private readonly sightKDb: number;

  /** `sightKDb` is the Nakagami-Rice K at 1 km short of the horizon. */
  constructor(geometry: Geometry, line: DiffractionLine, sightKDb: number) {
    this.geometry = geometry;
    this.horizonLossDb = line.horizonLossDb;
    this.crossover = findCrossover(geometry, line);
    this.sightKDb = sightKDb;
  }

  terms(distanceKm: number): P528Terms {
    const { low, high, horizonKm, frequencyMHz } = this.geometry;
    const { crossover, sightKDb } = this;
    const { scatter, trace } = this.geometry.scatter(distanceKm);
    const gapKm = distanceKm - horizonKm;
    const diffractionDb = this.horizonLossDb + crossover.slopeDbPerKm * gapKm;
    const scatters = gapKm >= crossover.gapKm && (crossover.bent || scatter.lossDb <= diffractionDb);
    const rayLengthKm = low.horizon.lengthKm + high.horizon.lengthKm + 2 * trace.lengthKm;
    return {
      mode: scatters ? 'troposcatter' : 'diffraction',
      freeSpaceDb: freeSpaceDb(frequencyMHz, rayLengthKm),
      absorptionDb: low.horizon.gasDb + high.horizon.gasDb + 2 * trace.gasDb,
      excessDb: scatters ? scatter.lossDb : diffractionDb,
      elevationDeg: -low.horizon.arrivalRad * DEG_PER_RAD,
      rayLengthKm,
      riceKDb: sightKDb + (20 - sightKDb) * Math.min(1, (scatter.angleRad * DEG_PER_RAD) / RAYLEIGH_ANGLE_DEG),
      longTermWeight: 1,
      crossoverKm: horizonKm + crossover.gapKm,
      scatterDb: scatter.lossDb,
      scatterAngleMrad: 1000 * scatter.angleRad,
      commonVolumeKm: scatter.volumeKm,
      ...(crossover.warning && { warning: crossover.warning }),
    };
  }
}
