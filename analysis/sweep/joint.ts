/**
 * Several zones of one source, swept together. Such a map tells only where each zone's criteria are exceeded, and not
 * by how much, so that ground which is already in a zone needs no more work.
 */
import type { Frame } from '../../common/geometry/frame.ts';
import { groupBy } from '../../common/lists.ts';
import { greatestBy } from '../../common/numbers.ts';
import { thresholdDb } from '../coupling/budget.ts';
import { type Case, couplingKey, type Pairing } from '../coupling/pairing.ts';
import { createGrid, DECIBELS, type Grid, shifted, wholeLevelCode } from './grid.ts';

/** In a joint map, a node with a greater code is in its zone. */
export const OUTSIDE_CODE = wholeLevelCode(DECIBELS, 0);

export function jointPairing(pairings: Pairing[]): Pairing {
  return {
    ...greatestBy(pairings, ({ other }) => other.heightM),
    sums: pairings.flatMap(({ sums }) => sums),
    cases: pairings.flatMap(({ cases }, zone) => cases.map((each) => ({ ...each, zone }))),
  };
}

export function isJoint({ cases }: Pick<Pairing, 'cases'>): boolean {
  return cases[0].zone !== undefined;
}

/** The indexes of each zone's cases. A pairing that is not joint is one zone. */
export function casesByZone(cases: Case[]): number[][] {
  return [...groupBy(cases.keys(), (i) => cases[i].zone).values()];
}

/** An empty grid for each case. Those of one zone of a joint pairing write to the same codes, each from its threshold. */
export function couplingGrids(frame: Frame, cases: Case[]): Grid[] {
  const zones: Grid[] = [];
  return cases.map((each) => {
    if (each.zone === undefined) return createGrid(frame, DECIBELS);
    zones[each.zone] ??= createGrid(frame, DECIBELS);
    return shifted(zones[each.zone], thresholdDb(each));
  });
}

/** Of a joint map: for each zone, a grid that is above 0 in it. */
export function zoneGrids(cases: Case[], coupling: Grid[]): Grid[] {
  return casesByZone(cases).map(([first]) => ({ ...coupling[first], ...DECIBELS }));
}

/** What the map of a fixed site depends on. A joint one rests on its thresholds too. */
export function mapKey(pairing: Pairing): unknown {
  const { cases, climate, otherAltitudeM } = pairing;
  return isJoint(pairing) ? searchKey(pairing) : [cases.map(couplingKey), climate, otherAltitudeM];
}

/** What a map depends on that rests on its thresholds, as that of a search does. */
export function searchKey({ cases, climate, otherAltitudeM }: Pairing): unknown {
  return [cases.map((each) => [couplingKey(each), each.zone, thresholdDb(each)]), climate, otherAltitudeM];
}

export function bytesOf(grids: Grid[]): number {
  return new Set(grids.map(({ codes }) => codes)).size * grids[0].codes.byteLength;
}
