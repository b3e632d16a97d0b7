/** The element sets of an orbit in either form, and whose they are. This needs no propagator. */
import { EQUATORIAL_RADIUS_KM } from '../../common/earth.ts';
import { semiMajorAxisKm } from '../../radio/space/orbit.ts';
import type { Omm, StatedOrbit } from '../schema/satellite.ts';
import { DAY_MS } from '../text/times.ts';
import { isoEpoch } from './omm.ts';
import { catalogueNumberOf, type MeanElements, tleElements, tleEpochMs, tleSets } from './tle.ts';

export interface ElementSet {
  name?: string;
  /** In the satellite catalogue, without leading zeros. */
  number?: string;
  epochMs: number;
  elements: { tle: [string, string] } | { omm: Omm };
}

/** Programs give these to every satellite that has no number yet. */
const PLACEHOLDERS = ['0', '99999'];

export function setOfLines(tle: [string, string], name?: string): ElementSet {
  return { name, number: catalogueNumberOf(tle[0].slice(2, 7)), epochMs: tleEpochMs(tle[0]), elements: { tle } };
}

export function setOfMessage(omm: Omm): ElementSet {
  const epochMs = Date.parse(isoEpoch(omm.EPOCH) ?? '');
  return { name: omm.OBJECT_NAME, number: catalogueNumberOf(omm.NORAD_CAT_ID ?? ''), epochMs, elements: { omm } };
}

/** Its name and its catalogue number, as far as it has them, or else its place in the list. */
export function memberTitle(sets: ElementSet[], member: number): string {
  const { name, number } = sets[member];
  return name && number ? `${name} (${number})` : (name ?? number ?? String(member + 1));
}

export function meanElementsOf({ elements }: ElementSet): MeanElements {
  if ('tle' in elements) return tleElements(elements.tle[1]);
  const { INCLINATION, ECCENTRICITY, MEAN_MOTION } = elements.omm;
  return { inclinationDeg: INCLINATION, eccentricity: ECCENTRICITY, turnsADay: MEAN_MOTION };
}

/** The height of the lowest point of the mean orbit, above the equatorial radius. */
export function perigeeKm(set: ElementSet): number {
  const { turnsADay, eccentricity } = meanElementsOf(set);
  return semiMajorAxisKm((2000 * Math.PI * turnsADay) / DAY_MS) * (1 - eccentricity) - EQUATORIAL_RADIUS_KM;
}

/** In the order of the members. */
export function setsOf({ tle = [], omm = [] }: StatedOrbit = {}): ElementSet[] {
  return [...tleSets(tle).map(({ lines, name }) => setOfLines(lines, name)), ...omm.map(setOfMessage)];
}

/** The sets must all be of one form. The members of a constellation keep their names. */
export function orbitOfSets(sets: ElementSet[]): StatedOrbit {
  const omm = sets.flatMap(({ elements }) => ('omm' in elements ? [elements.omm] : []));
  const tle = sets.flatMap(({ name, elements }) =>
    'tle' in elements ? [...(name && sets.length > 1 ? [`0 ${name}`] : []), ...elements.tle] : [],
  );
  return omm.length > 0 ? { omm } : { tle };
}

/** The same for the sets of one satellite. Names repeat, as those of debris do, so one counts only without a number. */
export function satelliteKey({ name, number, elements }: ElementSet): string {
  if (number !== undefined && !PLACEHOLDERS.includes(number)) return number;
  return JSON.stringify(name ?? elements);
}
