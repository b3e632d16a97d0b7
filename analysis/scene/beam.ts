import { DEG_PER_RAD } from '../../common/numbers.ts';
import { offAxisDeg } from '../../radio/antennas/pattern.ts';
import { type Beam, envelopeGain, pointedBeam, worstBeam } from '../../radio/beam.ts';
import { medianRadiusKm } from '../../radio/p452/plain/climate.ts';
import { followsHorizon } from '../../radio/steering.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Radial, Terrain } from '../../terrain/types.ts';
import type { Aim, Position, Site } from './position.ts';
import type { Radio } from './radio.ts';

/** How far the horizon that limits a beam is sought. Leaving out farther ground only lowers it: the safe side. */
export const BEAM_HORIZON_KM = 30;

const AZIMUTHS = 360;

/** The elevation of the terrain horizon at each degree of azimuth, on the Earth of P.452. */
export function terrainHorizonDeg(
  terrain: Terrain,
  site: Site,
  deltaN: number,
  stepM = terrain.stepM(site),
): Float64Array {
  const dropPerKm = 0.5 / medianRadiusKm(deltaN);
  let radial: Radial | undefined;
  return Float64Array.from({ length: AZIMUTHS }, (_, i) => {
    radial = terrain.radial(site, (360 * i) / AZIMUTHS, BEAM_HORIZON_KM, stepM, radial);
    return Math.atan(steepestSlope(radial, site.antennaM, dropPerKm)) * DEG_PER_RAD;
  });
}

export function steepestSlope({ count, distanceKm, heightM }: Radial, antennaM: number, dropPerKm: number): number {
  let steepest = -Infinity;
  for (let k = 1; k < count; k++) {
    steepest = Math.max(steepest, (heightM[k] - antennaM) / (1000 * distanceKm[k]) - distanceKm[k] * dropPerKm);
  }
  return steepest;
}

export function aimsOf({ aims }: Position, radio: number): Aim[] {
  return aims.length === 0 ? aims : aims.filter((aim) => aim.radio === radio);
}

/** The greatest gain in each direction over a terminal's aims or, with none, over every pointing that it can take. */
export function beamOf(terminal: Terminal, aims: Aim[], horizonDeg?: ArrayLike<number>): Beam {
  if (aims.length === 0 || terminal.steering.pointing)
    return worstBeam(terminal, followsHorizon(terminal) ? horizonDeg : undefined);
  if (aims.length === 1 && aims[0].spreadDeg === 0) return pointedBeam(terminal, aims[0]);
  const beams = aims.map((aim) => (aim.spreadDeg > 0 ? spreadBeam(terminal, aim) : pointedBeam(terminal, aim)));
  if (beams.length === 1) return beams[0];
  return {
    gainDbi: (azimuthDeg, elevationDeg) => Math.max(...beams.map((beam) => beam.gainDbi(azimuthDeg, elevationDeg))),
    eirpDbm: (azimuthDeg, elevationDeg) => Math.max(...beams.map((beam) => beam.eirpDbm(azimuthDeg, elevationDeg))),
  };
}

function spreadBeam({ pattern, tx }: Terminal, aim: Aim): Beam {
  const envelope = envelopeGain(pattern);
  const gainDbi: Beam['gainDbi'] = (azimuthDeg, elevationDeg) =>
    envelope(Math.max(0, offAxisDeg(aim, { azimuthDeg, elevationDeg }) - aim.spreadDeg));
  return {
    gainDbi,
    eirpDbm: (azimuthDeg, elevationDeg) => (tx?.powerDbm ?? -Infinity) + gainDbi(azimuthDeg, elevationDeg),
  };
}

/** A radio's terminal with its `pointing` set, if it has exactly one aim there. */
export function pointedTerminal({ terminal, index }: Pick<Radio, 'terminal' | 'index'>, position: Position): Terminal {
  const [aim, ...others] = aimsOf(position, index);
  if (!aim || others.length > 0 || aim.spreadDeg > 0) return terminal;
  const pointing = { azimuthDeg: aim.azimuthDeg, elevationDeg: aim.elevationDeg };
  return { ...terminal, steering: { ...terminal.steering, sector: undefined, pointing } };
}
