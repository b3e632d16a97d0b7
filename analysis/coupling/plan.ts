import { course, type LatLon } from '../../common/geo.ts';
import { seaHorizonKm } from '../../radio/slant/horizon.ts';
import { type Climate, climateOf } from '../../study/defaults.ts';
import { LIMITS } from '../../study/schema/fields.ts';
import type { Study } from '../../study/schema/study.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import { isAeronautical, type Party, type Register, registerOf } from '../kinds/assessment/parties.ts';
import { flightRegion } from '../scene/flight/flight.ts';
import { regionBetween } from '../scene/region.ts';
import { onePerSquare } from '../scene/shape.ts';
import { HIGHEST_GROUND_M } from './bounds.ts';

/** What a scene is built from, in any thread. Parties are given by their numbers. */
export interface Plan {
  register: Register;
  climate: Climate;
  interferers: number[];
  /** 1 for each party whose ground is loaded. */
  placed: Uint8Array;
  /** Leaves out the pairs in which neither end is aeronautical. */
  aeronauticalOnly: boolean;
  /** There are few victims, so a figure is worked out in full even where it is far below its criterion. */
  thorough: boolean;
  criterionDb?: number;
  timePercent?: number;
}

export interface Cast {
  parties: Party[];
  victims: Party[];
  interferers: Party[];
  aeronauticalOnly: boolean;
  /** The places of receivers that are not in the study, and their altitude if they are airborne. */
  visitors?: { places: LatLon[]; altitudeM?: number };
}

const FEW_VICTIMS = 200;
/** Terrain is loaded for a station within this of a counterpart on the ground. Farther ones count by their bounds. */
const GROUND_RANGE_KM = 500;
const SQUARE_KM = 50;
/** A flight strays this far from the points that stand for it. */
const FLIGHT_MARGIN_KM = 2;

export function placesOf(party: Party): LatLon[] {
  return party.kind === 'station' ? [party.entry] : flightRegion(party.entry, 0).points;
}

function ceilingM(party: Party): number | undefined {
  if (party.kind === 'station')
    return party.terminal.airborne ? (party.entry.altitudeM ?? LIMITS.altitudeM) : undefined;
  const topM = party.entry.points.reduce((mostM, point) => Math.max(mostM, point[2]), 0);
  return Math.min(topM + (party.entry.above === 'ground' ? HIGHEST_GROUND_M : 0), LIMITS.altitudeM);
}

/** The parties within range of any of some places. */
function inRange(parties: Party[], places: LatLon[], rangeKm: number): Party[] {
  const marks = onePerSquare(places, SQUARE_KM);
  const bySquare = new Map<string, boolean>();
  return parties.filter((party) => {
    if (party.kind === 'track') return true;
    const { lat, lon } = party.entry;
    const square = `${Math.floor(4 * lat)} ${Math.floor(4 * lon)}`;
    const near =
      bySquare.get(square) ?? marks.some((mark) => course(mark, party.entry).distanceKm < rangeKm + 2 * SQUARE_KM);
    bySquare.set(square, near);
    return near;
  });
}

function partiesToPlace({ parties, victims, interferers, aeronauticalOnly, visitors }: Cast): Party[] {
  const ceilingsM = [...[...victims, ...interferers].map(ceilingM), visitors?.altitudeM].filter((m) => m !== undefined);
  const topM = ceilingsM.reduce((mostM, m) => Math.max(mostM, m), -Infinity);
  const rangeKm = Math.max(GROUND_RANGE_KM, topM > 0 ? seaHorizonKm(topM) + seaHorizonKm(HIGHEST_GROUND_M) : 0);
  const facing = (these: Party[], those: Party[], extra: LatLon[] = []): Party[] => {
    const near = (some: Party[], others: Party[]): Party[] =>
      inRange(some, [...others.flatMap(placesOf), ...extra], rangeKm);
    if (!aeronauticalOnly) return near(these, those);
    return [...near(these.filter(isAeronautical), those), ...near(these, those.filter(isAeronautical))];
  };
  const meeting = [...facing(victims, interferers), ...facing(interferers, victims, visitors?.places)];
  const placed = new Set(meeting);
  for (const party of meeting) for (const index of party.partners) placed.add(parties[index]);
  return [...placed];
}

/** The plan of a sum, and the ground that it needs. */
export function planScene(
  study: Study,
  cast: Cast,
  { criterionDb, timePercent }: Pick<Plan, 'criterionDb' | 'timePercent'>,
): { plan: Plan; region: TerrainRegion } {
  const present = partiesToPlace(cast);
  const placed = new Uint8Array(cast.parties.length);
  for (const party of present) placed[party.index] = 1;
  const places = [...(cast.visitors?.places ?? []), ...present.flatMap(placesOf)];
  const lookouts = present
    .filter(({ kind, terminal: { steering } }) => kind === 'station' && steering.aboveHorizon && !steering.pointing)
    .flatMap(placesOf);
  const marginKm = present.some((party) => party.kind === 'track') ? FLIGHT_MARGIN_KM : 0;
  return {
    plan: {
      register: registerOf(study),
      climate: climateOf(study),
      interferers: cast.interferers.map((party) => party.index),
      placed,
      aeronauticalOnly: cast.aeronauticalOnly,
      thorough: cast.victims.length <= FEW_VICTIMS,
      criterionDb,
      timePercent,
    },
    region: regionBetween(places.length > 0 ? places : placesOf(cast.victims[0]), lookouts, marginKm),
  };
}
