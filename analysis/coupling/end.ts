import { earthCentredKm } from '../../common/ellipsoid.ts';
import { course, type LatLon } from '../../common/geo.ts';
import { clamp, DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import { offAxisDeg } from '../../radio/antennas/pattern.ts';
import { type Beam, envelopeGain, pointedBeam, worstBeam } from '../../radio/beam.ts';
import { medianRadiusKm } from '../../radio/p452/path.ts';
import { fastDepartureDeg } from '../../radio/p528/elevation.ts';
import type { Pointing, Terminal } from '../../radio/types.ts';
import type { Site } from '../scene/platform.ts';

/** More than `azimuthTo` differs from the geodesic's azimuth within 3000 km. */
const AZIMUTH_DOUBT_DEG = 0.01;

export interface EndOptions {
  /** By default, as its type says. */
  airborne?: boolean;
  /** The directions in which it may point, where they are known. By default, its own `pointing`. */
  axes?: Pointing[];
  /** Makes its beam where they are not. By default, the worst that its steering allows with no terrain horizon. */
  worst?: () => Beam;
  /** For an end on a track: the time into the flight. */
  timeS?: number;
  /** The terrain there is not loaded, so its altitude is unknown and its paths can only be bounded. */
  remote?: boolean;
}

const envelopes = new WeakMap<Terminal['pattern'], (offAxisDeg: number) => number>();

/** A terminal in its place at one moment: one end of an interference path. */
export class End implements Site {
  readonly lat: number;
  readonly lon: number;
  readonly groundM: number;
  readonly heightM: number;
  readonly antennaM: number;
  readonly terminal: Terminal;
  readonly airborne: boolean;
  readonly axes: Pointing[];
  readonly timeS: number | undefined;
  readonly remote: boolean;
  private readonly worst: (() => Beam) | undefined;
  private readonly envelope: (offAxisDeg: number) => number;
  private knownBeam: Beam | undefined;
  // The foot of the antenna at sea level, from the Earth's centre.
  private readonly xKm: number;
  private readonly yKm: number;
  private readonly zKm: number;
  private readonly sinLat: number;
  private readonly cosLat: number;
  private readonly sinLon: number;
  private readonly cosLon: number;

  constructor(site: Site, terminal: Terminal, options: EndOptions = {}) {
    const { pointing } = terminal.steering;
    this.lat = site.lat;
    this.lon = site.lon;
    this.groundM = site.groundM;
    this.heightM = site.heightM;
    this.antennaM = site.antennaM;
    this.terminal = terminal;
    this.airborne = options.airborne ?? terminal.airborne;
    this.axes = pointing ? [pointing] : (options.axes ?? []);
    this.timeS = options.timeS;
    this.remote = options.remote ?? false;
    this.worst = options.worst;
    this.envelope = envelopes.get(terminal.pattern) ?? envelopeGain(terminal.pattern);
    envelopes.set(terminal.pattern, this.envelope);
    this.sinLat = Math.sin(site.lat * RAD_PER_DEG);
    this.cosLat = Math.cos(site.lat * RAD_PER_DEG);
    this.sinLon = Math.sin(site.lon * RAD_PER_DEG);
    this.cosLon = Math.cos(site.lon * RAD_PER_DEG);
    [this.xKm, this.yKm, this.zKm] = earthCentredKm(site.lat, site.lon);
  }

  get place(): LatLon {
    return { lat: this.lat, lon: this.lon };
  }

  /** The greatest gain over its axes, or over every pointing allowed. */
  get beam(): Beam {
    const { terminal, axes } = this;
    if (axes.length === 0) this.knownBeam ??= this.worst?.() ?? worstBeam(terminal);
    this.knownBeam ??= greatestOf(axes.map((axis) => pointedBeam(terminal, axis)));
    return this.knownBeam;
  }

  /** The chord, which is never longer than the geodesic and is far cheaper. */
  leastKmTo(other: End): number {
    const x = other.xKm - this.xKm;
    const y = other.yKm - this.yKm;
    const z = other.zKm - this.zKm;
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The azimuth of that chord. */
  azimuthTo(other: End): number {
    const x = other.xKm - this.xKm;
    const y = other.yKm - this.yKm;
    const north = (other.zKm - this.zKm) * this.cosLat - (x * this.cosLon + y * this.sinLon) * this.sinLat;
    return Math.atan2(y * this.cosLon - x * this.sinLon, north) * DEG_PER_RAD;
  }

  /** A gain that the beam does not exceed towards another end, whichever elevation in a range the path leaves at. */
  mostGainDbi(other: End, lowDeg: number, highDeg: number): number {
    if (this.axes.length === 0) {
      const { minElevationDeg, maxElevationDeg } = this.terminal.steering;
      return this.envelope(Math.max(0, lowDeg - maxElevationDeg, minElevationDeg - highDeg));
    }
    const azimuthDeg = this.azimuthTo(other);
    let leastDeg = 180;
    for (const axis of this.axes) leastDeg = Math.min(leastDeg, leastOffAxisDeg(axis, azimuthDeg, lowDeg, highDeg));
    return this.envelope(Math.max(leastDeg - AZIMUTH_DOUBT_DEG, 0));
  }
}

/** The direction of the direct ray: through the reference atmosphere if an end is aloft, else on the Earth of P.452. */
export function directionTo(from: Site, to: Site, aloft: boolean, deltaN: number): Pointing {
  const { azimuthDeg, distanceKm } = course(from, to);
  const rangeKm = Math.max(distanceKm, 0.001);
  if (aloft) return { azimuthDeg, elevationDeg: fastDepartureDeg(from.antennaM, to.antennaM, rangeKm) };
  const slope = (to.antennaM - from.antennaM) / (1000 * rangeKm) - (0.5 * rangeKm) / medianRadiusKm(deltaN);
  return { azimuthDeg, elevationDeg: Math.atan(slope) * DEG_PER_RAD };
}

function leastOffAxisDeg(axis: Pointing, azimuthDeg: number, lowDeg: number, highDeg: number): number {
  const elevation = axis.elevationDeg * RAD_PER_DEG;
  const ahead = Math.cos(elevation) * Math.cos((azimuthDeg - axis.azimuthDeg) * RAD_PER_DEG);
  const at = (elevationDeg: number): number => offAxisDeg(axis, { azimuthDeg, elevationDeg });
  if (ahead <= 0) return Math.min(at(lowDeg), at(highDeg));
  return at(clamp(Math.atan(Math.sin(elevation) / ahead) * DEG_PER_RAD, lowDeg, highDeg));
}

function greatestOf(beams: Beam[]): Beam {
  if (beams.length === 1) return beams[0];
  return {
    gainDbi: (azimuthDeg, elevationDeg) => Math.max(...beams.map((beam) => beam.gainDbi(azimuthDeg, elevationDeg))),
    eirpDbm: (azimuthDeg, elevationDeg) => Math.max(...beams.map((beam) => beam.eirpDbm(azimuthDeg, elevationDeg))),
  };
}
