import { DEG_PER_RAD, RAD_PER_DEG } from '../common/numbers.ts';
import { inBand, LEGAL_POWER_DBM, UPPER_BAND_GHZ } from './catalogue/bands.ts';
import { OrbitView } from './gso.ts';
import { equivalentWidthMHz } from './masks.ts';
import type { Pointing, Terminal, Transmitter } from './types.ts';

/** No. 21.2 of the Radio Regulations, as Rec. ITU-R M.2114 Annex §3.1 gives it. */
export const ORBIT_LIMIT = { eirpDbwPerMHz: 24, withinDeg: 1.5 } as const;

/** From any place the orbit appears within 8.8° of the celestial equator, and refraction moves it by up to 1.6°. */
const ORBIT_DECLINATION_DEG = 8.8 + 1.6;

/** A transmitter at work. */
export interface Emission {
  lat: number;
  lon: number;
  altitudeM: number;
  beam: Pointing;
  powerDbm: number;
  /** The beam may be this far from `beam`. */
  slackDeg?: number;
}

export interface Breach {
  rule: 'RR 21.2' | 'RR 21.5';
  excessDb: number;
  /** The greatest output power that would comply with this rule. */
  compliantDbm: number;
  /** For RR 21.2: the angle between the beam and the geostationary orbit. */
  orbitDeg?: number;
}

/** How far an emission's power in its strongest megahertz lies below its total. */
export function spreadDb({ mask }: Transmitter): number {
  return 10 * Math.log10(Math.max(equivalentWidthMHz(mask), 1));
}

/** Checks a terminal's emissions against Nos. 21.5 and 21.2, which apply in 25.25–27.5 GHz. */
export function article21Check(terminal: Terminal): (emission: Emission) => Breach[] {
  const { tx } = terminal;
  if (!tx || !inBand(UPPER_BAND_GHZ, tx.frequencyGHz)) return () => [];
  const feedLimitDbm = LEGAL_POWER_DBM + terminal.feederLossDb;
  const orbitLimitDbm = ORBIT_LIMIT.eirpDbwPerMHz + 30 + spreadDb(tx) + terminal.fixedLossDb - terminal.pattern.gainDbi;

  return ({ lat, lon, altitudeM, beam, powerDbm, slackDeg = 0 }) => {
    const withinDeg = ORBIT_LIMIT.withinDeg + slackDeg;
    const breaches: Breach[] = [];
    if (powerDbm > feedLimitDbm) {
      breaches.push({ rule: 'RR 21.5', excessDb: powerDbm - feedLimitDbm, compliantDbm: feedLimitDbm });
    }
    if (powerDbm > orbitLimitDbm && Math.abs(declinationDeg(lat, beam)) < ORBIT_DECLINATION_DEG + withinDeg) {
      const orbitDeg = new OrbitView(lat, lon, altitudeM).separationDeg(beam);
      if (orbitDeg !== undefined && orbitDeg <= withinDeg) {
        breaches.push({ rule: 'RR 21.2', excessDb: powerDbm - orbitLimitDbm, compliantDbm: orbitLimitDbm, orbitDeg });
      }
    }
    return breaches;
  };
}

function declinationDeg(latDeg: number, beam: Pointing): number {
  const [lat, azimuth, elevation] = [latDeg, beam.azimuthDeg, beam.elevationDeg].map((deg) => deg * RAD_PER_DEG);
  const sine = Math.sin(lat) * Math.sin(elevation) + Math.cos(lat) * Math.cos(elevation) * Math.cos(azimuth);
  return Math.asin(Math.max(-1, Math.min(sine, 1))) * DEG_PER_RAD;
}
