import { round, wrap360 } from '../../../common/numbers.ts';
import { worstBeam } from '../../../radio/beam.ts';
import { sectorWidthDeg } from '../../../radio/steering.ts';
import type { Sector, SectorLimit } from '../../../radio/types.ts';
import type { Demands } from './demands.ts';
import type { Ceiling } from './tasks.ts';

export const SECTOR_DEG = 5;
/** Kept below every ceiling, for the fast forms of the models and for rounding. */
export const GUARD_DB = 0.05;
const ELEVATION_STEP_DEG = 0.01;
/** A beam kept higher than this serves no aircraft at any range. */
export const HIGHEST_FLOOR_DEG = 45;
/** Stands for a beam that is not there. */
const SILENT_DBM = -1000;

/** What one sector of the beam's azimuths needs: either limit is enough. Neither is set where it needs none. */
export interface SectorNeed extends Sector {
  maxPowerDbm?: number;
  /** At the power `Needs.powerWithElevationsDbm`. */
  minElevationDeg?: number;
  /** What sets the power, and the beam's greatest gain towards it. */
  binding?: { ceiling: Ceiling; gainDbi: number };
}

export interface Needs {
  sectors: SectorNeed[];
  /** The greatest power at which raising the beam is enough. The side lobes may force it below the present one. */
  powerWithElevationsDbm: number;
  /** The beam has one azimuth, and so a single sector. */
  fixed: boolean;
}

type Gain = (ceiling: Ceiling) => number;

export const roundedDown = (powerDbm: number): number => round(Math.floor(10 * (powerDbm - GUARD_DB)) / 10, 1);

/** The greatest gain towards a ceiling while the beam is in a sector, and no lower than an elevation. */
function gainFrom({ terminal, horizonDeg, tx }: Demands, sector: Sector, minElevationDeg = -90): Gain {
  const { steering } = terminal;
  const limits: SectorLimit[] = [
    ...steering.limits.map((limit) => ({ ...limit, maxPowerDbm: undefined })),
    { ...sector, minElevationDeg },
  ];
  if (sectorWidthDeg(sector) < 360)
    limits.push({ fromDeg: sector.toDeg, toDeg: sector.fromDeg, maxPowerDbm: SILENT_DBM });
  const beam = worstBeam({ ...terminal, tx: { ...tx, powerDbm: 0 }, steering: { ...steering, limits } }, horizonDeg);
  return ({ direction, fixedGainDbi }) => fixedGainDbi ?? beam.eirpDbm(direction.azimuthDeg, direction.elevationDeg);
}

function strictest(ceilings: Ceiling[], gain: Gain): { powerDbm: number; binding: SectorNeed['binding'] } {
  let least: ReturnType<typeof strictest> = { powerDbm: Infinity, binding: undefined };
  for (const ceiling of ceilings) {
    const gainDbi = gain(ceiling);
    if (ceiling.mostEirpDbm - gainDbi < least.powerDbm)
      least = { powerDbm: ceiling.mostEirpDbm - gainDbi, binding: { ceiling, gainDbi } };
  }
  return least;
}

/** By bisection: raising the beam's floor never raises its greatest gain. */
function leastElevationDeg(demands: Demands, sector: Sector, powerDbm: number): number | undefined {
  const breached = (ceilings: Ceiling[], steps: number): Ceiling[] => {
    const gain = gainFrom(demands, sector, steps * ELEVATION_STEP_DEG);
    return ceilings.filter((ceiling) => powerDbm + gain(ceiling) > ceiling.mostEirpDbm - GUARD_DB / 2);
  };
  let [low, high] = [-90 / ELEVATION_STEP_DEG, HIGHEST_FLOOR_DEG / ELEVATION_STEP_DEG];
  let open = breached(demands.ceilings, low);
  if (open.length === 0) return undefined;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    const left = breached(open, middle);
    if (left.length === 0) high = middle;
    else [low, open] = [middle, left];
  }
  return round(high * ELEVATION_STEP_DEG, 2);
}

/** The station's power, or that of a limit which it has already and which holds in all of a sector. */
function presentPowerDbm({ terminal, tx }: Demands, sector: Sector): number {
  const covers = (limit: Sector): boolean =>
    sectorWidthDeg(limit) === 360 ||
    wrap360(sector.fromDeg - limit.fromDeg) + sectorWidthDeg(sector) <= sectorWidthDeg(limit);
  return Math.min(
    tx.powerDbm,
    ...terminal.steering.limits.filter(covers).map((limit) => limit.maxPowerDbm ?? Infinity),
  );
}

export function needsOf(demands: Demands): Needs {
  const { terminal, tx, ceilings } = demands;
  const { sector, pointing } = terminal.steering;
  const fixed = pointing !== undefined || (sector !== undefined && sectorWidthDeg(sector) === 0);
  const widthDeg = fixed ? 360 : SECTOR_DEG;
  const sectors = Array.from({ length: 360 / widthDeg }, (_, i): SectorNeed => {
    const ends = { fromDeg: i * widthDeg, toDeg: (i + 1) * widthDeg };
    const { powerDbm, binding } = strictest(ceilings, gainFrom(demands, ends));
    return roundedDown(powerDbm) < presentPowerDbm(demands, ends)
      ? { ...ends, maxPowerDbm: roundedDown(powerDbm), binding }
      : ends;
  });
  const raised = strictest(ceilings, gainFrom(demands, { fromDeg: 0, toDeg: 360 }, HIGHEST_FLOOR_DEG));
  const powerWithElevationsDbm = Math.min(tx.powerDbm, roundedDown(raised.powerDbm));
  for (const need of sectors) {
    if (need.maxPowerDbm === undefined || pointing) continue;
    need.minElevationDeg = leastElevationDeg(
      demands,
      { fromDeg: need.fromDeg, toDeg: need.toDeg },
      powerWithElevationsDbm,
    );
  }
  return { sectors, powerWithElevationsDbm, fixed };
}

/** One of the two limits of each sector, with equal neighbours joined, across north too. */
export function joined(sectors: SectorNeed[], key: 'maxPowerDbm' | 'minElevationDeg'): SectorLimit[] {
  const limits: SectorLimit[] = [];
  for (const { fromDeg, toDeg, [key]: value } of sectors) {
    const last = limits.at(-1);
    if (last?.toDeg === fromDeg && last[key] === value) last.toDeg = toDeg;
    else if (value !== undefined) limits.push({ fromDeg, toDeg, [key]: value });
  }
  const [first, last] = [limits[0], limits[limits.length - 1]];
  if (limits.length < 2 || first.fromDeg > 0 || last.toDeg < 360 || first[key] !== last[key]) return limits;
  return [...limits.slice(1, -1), { ...last, toDeg: first.toDeg }];
}
