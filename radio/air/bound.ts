import { Channel, normalQuantile } from '../p452/channel.ts';
import { leastDuctTimeDb } from '../p452/ducting.ts';
import { bullingtonDb } from '../p452/plain/bullington.ts';
import { BETA_RADIUS_KM, medianRadiusKm } from '../p452/plain/climate.ts';
import { pointEdge } from '../p452/plain/obstruction.ts';
import { FastLoss } from '../p528/fast.ts';
import { blendLowDb, ductIncidencePercent, type Edge, lowAircraftWeight } from '../p528/shielding.ts';
import { type AirConditions, airCaseOf } from './conditions.ts';

/** The most that P.452 takes off for focusing, per decade of time; for a coast; and where two mechanisms are equal. */
const FOCUSING_DB = 2.6;
const COAST_DB = 6;
const COASTAL_ANTENNA_M = 80;
const BLENDING_DB = 1.5;
/** The nearest that the true horizon can be. The nearer it is, the less it shields a station from a duct. */
const NEAREST_HORIZON_KM = 0.03;

/** A station and an aircraft. Heights are above sea level. */
export interface Span {
  stationM: number;
  aircraftM: number;
  aboveGroundM: number;
  distanceKm: number;
}

/** Floors under the loss of `airPath`, for one case, that need little or no terrain. */
export class AirBound {
  /** Left at the span that `leastDb` was last given. */
  readonly fast: FastLoss;
  private readonly channel: Channel;
  private readonly radiusKm: number;
  /** ln β₀ and F_i where ducts are most common: over the sea. */
  private readonly lnBeta0: number;
  private readonly timeWeight: number;
  private readonly sea: Edge = { distanceKm: 0, heightM: 0 };

  /** The latitude is the one nearest to the equator that a path may have. */
  constructor(conditions: AirConditions, latitudeDeg: number) {
    this.fast = new FastLoss(airCaseOf(conditions), latitudeDeg);
    this.channel = new Channel(conditions, conditions.climate, 0);
    this.radiusKm = medianRadiusKm(conditions.climate.deltaN);
    this.lnBeta0 = Math.log(ductIncidencePercent(latitudeDeg));
    const { lnPercent, quantile } = this.channel;
    this.timeWeight = lnPercent < this.lnBeta0 ? 1 : quantile / normalQuantile(this.lnBeta0);
  }

  /** A loss that no terrain goes below. */
  leastDb(span: Span): number {
    this.fast.span(span.stationM, span.aircraftM, span.distanceKm);
    const weight = lowAircraftWeight(span.aboveGroundM);
    return weight === 0 ? this.fast.leastDb : blendLowDb(this.fast.leastDb, this.leastLowDb(span), weight);
  }

  /** P.452 on a clear path of a straight length. By default focusing is at its strongest. */
  sightDb(lengthKm: number, focusingDb = FOCUSING_DB): number {
    const { channel } = this;
    return (
      channel.freeSpaceDb +
      20 * Math.log10(lengthKm) +
      channel.gasDbPerKm * lengthKm +
      focusingDb * channel.lgFromMedian
    );
  }

  /** A floor under P.452 with the aircraft as a mast, where the ground is known to reach an obstacle, or else the sea. */
  leastLowDb(span: Span, obstacle: Edge = this.seaBulge(span)): number {
    const { channel, radiusKm, timeWeight } = this;
    const { stationM, aircraftM, aboveGroundM, distanceKm } = span;
    const spreadDb = 20 * Math.log10(distanceKm);
    const gasDb = channel.gasDbPerKm * distanceKm;
    const sightDb = this.sightDb(distanceKm);
    const betaDb = this.diffractionDb(span, obstacle, BETA_RADIUS_KM);
    const medianDb = timeWeight === 1 ? 0 : this.diffractionDb(span, obstacle, radiusKm);
    const diffractedDb = sightDb + timeWeight * betaDb + (1 - timeWeight) * medianDb;

    const stationMrad = (obstacle.heightM - stationM) / obstacle.distanceKm - (500 * obstacle.distanceKm) / radiusKm;
    // The aircraft's horizon is no lower than the sea's.
    const baseMrad = (1000 * distanceKm) / radiusKm - Math.sqrt((2000 * Math.max(aircraftM, 0)) / radiusKm);
    const shieldMrad = Math.min(Math.max(stationMrad, 0), 100);
    const horizonsKm = Math.min(distanceKm, Math.sqrt((radiusKm * Math.max(aboveGroundM, 1)) / 2000));
    const couplingKm = horizonsKm * (1 + 0.361 * shieldMrad * Math.sqrt(channel.frequencyGHz * NEAREST_HORIZON_KM));
    const ductedDb =
      channel.ductDb +
      20 * Math.log10(couplingKm) +
      channel.cbrtFrequency * (0.264 * shieldMrad + 5e-5 * radiusKm * (baseMrad + Math.min(stationMrad, 0))) +
      gasDb +
      leastDuctTimeDb(distanceKm, channel, this.lnBeta0) -
      (Math.min(stationM, aircraftM) < COASTAL_ANTENNA_M ? COAST_DB : 0);
    const scatterMrad = Math.max(0, baseMrad + Math.min(stationMrad, 100));
    const scatteredDb = channel.scatterDb + spreadDb + 0.573 * scatterMrad + channel.scatterGasDbPerKm * distanceKm;
    return Math.min(diffractedDb, Math.max(ductedDb, sightDb), scatteredDb) - BLENDING_DB;
  }

  /** No terrain that includes the obstacle has a lower Bullington loss than the obstacle alone. */
  private diffractionDb({ stationM, aircraftM, distanceKm }: Span, obstacle: Edge, radiusKm: number): number {
    const atKm = obstacle.distanceKm;
    if (atKm >= distanceKm) return 0;
    const rayM =
      stationM + ((aircraftM - stationM) * atKm) / distanceKm - (500 * atKm * (distanceKm - atKm)) / radiusKm;
    const nu = pointEdge(obstacle.heightM - rayM, atKm, distanceKm) / Math.sqrt(this.channel.wavelengthM);
    return bullingtonDb(nu, distanceKm);
  }

  /** About where the sea comes nearest to the direct ray. */
  private seaBulge({ stationM, aircraftM, distanceKm }: Span): Edge {
    const stationRoot = Math.sqrt(Math.max(stationM, 1));
    this.sea.distanceKm = (distanceKm * stationRoot) / (stationRoot + Math.sqrt(Math.max(aircraftM, 1)));
    this.sea.heightM = Math.min(0, stationM - 1, aircraftM - 1);
    return this.sea;
  }
}
