/** `budget` also stands for an antenna that cannot point at the other end: the margins are then null. */
export type Outage = 'terrain' | 'horizon' | 'budget';

export interface LinkSample {
  timeS: number;
  alongKm: number;
  lat: number;
  lon: number;
  altitudeM: number;
  groundM: number;
  /** The lowest altitude in RLOS of any terminal that may serve the aircraft. */
  minAltitudeM: number;
  /** The terminal that the aircraft points at: the one that serves it, or in an outage the best there is. */
  server: string | null;
  /** Its place, as `[lon, lat, altitudeM]`. */
  serverAt: [number, number, number] | null;
  /** The terminals from the GDT to the aircraft's server. */
  chain: string[];
  /** The two ends of the chain's leg that fails, or that has the least margin. */
  weakestLeg: [string, string] | null;
  /** Range, elevation and clearance are those of the aircraft's own leg. */
  rangeKm: number | null;
  elevationDeg: number | null;
  /** In radii of the first Fresnel zone. */
  fresnelClearance: number | null;
  /** The least along the chain, after the fade margin. */
  uplinkMarginDb: number | null;
  downlinkMarginDb: number | null;
  /** `silent`: the radios of the aircraft, or of its relay, are off. */
  outage: Outage | 'silent' | null;
}

export interface LinkDetails {
  kind: 'link';
  coveredShare: number;
  /** The aircraft's beamwidth, for drawing its beam and footprint. */
  beamwidthDeg: number;
  /** The ISO 8601 time at `timeS` 0, where the track gives one. */
  startTime: string | null;
  /** A selection of the points worked out: both sides of each change, and the weakest of each stretch. */
  samples: LinkSample[];
}

/** A covered share, rounded down so that a flight with a gap never reads 100 %. */
export function printedPercent(share: number): number {
  return Math.floor(1000 * share + 1e-6) / 10;
}
