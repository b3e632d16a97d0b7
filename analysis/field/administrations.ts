import type { Position } from 'geojson';
import type { LatLon } from '../../common/geo.ts';
import { boundaryDistance } from '../../common/geometry/boundary-distance.ts';
import { farthestOf, type Stretch } from '../../common/geometry/depth.ts';
import { forEachRun, ringsOnFrame } from '../../common/geometry/fill.ts';
import { boundsOf, type Frame, type Xy } from '../../common/geometry/frame.ts';
import { round, sumOf } from '../../common/numbers.ts';
import type { Note } from '../../messages/notes.ts';
import type { AdministrationShare } from '../../study/results/zone.ts';
import { BORDER_NOTE, type BorderSettings, type Territory, territoriesIn } from '../../terrain/territories.ts';
import { endOfRun, type Grid, wholeLevelCode } from '../sweep/grid.ts';

/** The stretches of the region above 0 that lie in some polygons, or with `outside` those that do not. */
export function stretchesIn(excess: Grid, polygons: Position[][][], { outside = false } = {}): Stretch[] {
  const { frame, codes } = excess;
  const threshold = wholeLevelCode(excess, 0);
  const rings = ringsOnFrame(frame, polygons);
  const { columns, rows } = frame;
  const whole: Xy[] = [
    [-1, -1],
    [columns, -1],
    [columns, rows],
    [-1, rows],
    [-1, -1],
  ];
  const stretches: Stretch[] = [];
  forEachRun(frame, outside ? [whole, ...rings] : rings, (first, end) => {
    const y = Math.floor(first / columns);
    for (let i = first, next = first; i < end; i = next) {
      next = endOfRun(codes, i, end | 0, threshold);
      if (codes[i] > threshold) stretches.push([i - y * columns, next - 1 - y * columns, y]);
    }
  });
  return stretches;
}

export function areaOfKm2({ cellKm }: Frame, stretches: Stretch[]): number {
  return sumOf(stretches, ([first, last]) => last - first + 1) * cellKm ** 2;
}

/** The part of a zone that lies in one territory. */
export interface Touched {
  share: AdministrationShare;
  territory: Territory;
  /** Where it has its depth. */
  deepest: LatLon;
}

/** The administrations that the region above 0 touches, home first and then by area. */
export function administrationsIn(excess: Grid, study: BorderSettings, home: Territory | undefined): Touched[] {
  const { frame } = excess;
  let fromHome: ((place: LatLon) => number) | undefined;
  const touched = territoriesIn(study, boundsOf(frame)).flatMap((territory) => {
    const stretches = stretchesIn(excess, territory.polygons);
    if (stretches.length === 0) return [];
    fromHome ??= home && boundaryDistance(home);
    const { code, name } = territory;
    const { km, place } = farthestOf(frame, stretches, fromHome ?? boundaryDistance(territory));
    const sizes = { areaKm2: round(areaOfKm2(frame, stretches), 2), depthKm: round(km, 1) };
    return [{ share: { code, name, home: code === home?.code, ...sizes }, territory, deepest: place }];
  });
  return touched.sort(({ share: a }, { share: b }) => Number(b.home) - Number(a.home) || b.areaKm2 - a.areaKm2);
}

export function borderNotesOn(touched: Touched[]): Note[] {
  return touched.some(({ territory }) => !territory.official) ? [BORDER_NOTE] : [];
}
