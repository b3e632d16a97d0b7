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
  rangeKm: number | null;
  elevationDeg: number | null;
  /** In radii of the first Fresnel zone. */
  fresnelClearance: number | null;
  uplinkMarginDb: number | null;
  downlinkMarginDb: number | null;
  outage: Outage | null;
}

export interface LinkDetails {
  kind: 'link';
  coveredShare: number;
  /** The aircraft's beamwidth, for drawing its beam and footprint. */
  beamwidthDeg: number;
  samples: LinkSample[];
}
