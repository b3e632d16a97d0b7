import type { LatLon } from '../../../common/geo.ts';
import { boundaryDistance } from '../../../common/geometry/boundary-distance.ts';
import { greatestDistanceKm, type Stretch } from '../../../common/geometry/depth.ts';
import { forEachRun, ringsOnFrame } from '../../../common/geometry/fill.ts';
import { boundsOf } from '../../../common/geometry/frame.ts';
import { round, sumOf } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import type { AdministrationShare } from '../../../study/results/zone.ts';
import type { Study } from '../../../study/schema/study.ts';
import { BORDER_NOTE, homeTerritory, territoriesIn } from '../../../terrain/territories.ts';
import { endOfRun, type Grid, wholeLevelCode } from '../../sweep/grid.ts';

/** The administrations that the region above 0 touches, home first and then by area. */
export function administrationsIn(
  excess: Grid,
  study: Study,
  source: LatLon,
): { shares: AdministrationShare[]; notes: Note[] } {
  const { frame, codes } = excess;
  const threshold = wholeLevelCode(excess, 0);
  const home = homeTerritory(study, source);
  let fromHome: ((place: LatLon) => number) | undefined;
  let unofficial = false;
  const shares: AdministrationShare[] = [];
  for (const territory of territoriesIn(study, boundsOf(frame))) {
    const stretches: Stretch[] = [];
    forEachRun(frame, ringsOnFrame(frame, territory.polygons), (first, end) => {
      const y = Math.floor(first / frame.columns);
      for (let i = first, next = first; i < end; i = next) {
        next = endOfRun(codes, i, end | 0, threshold);
        if (codes[i] > threshold) stretches.push([i - y * frame.columns, next - 1 - y * frame.columns, y]);
      }
    });
    if (stretches.length === 0) continue;
    unofficial ||= !territory.official;
    fromHome ??= home && boundaryDistance(home);
    const nodes = sumOf(stretches, ([first, last]) => last - first + 1);
    shares.push({
      code: territory.code,
      name: territory.name,
      home: territory.code === home?.code,
      areaKm2: round(nodes * frame.cellKm ** 2, 2),
      depthKm: round(greatestDistanceKm(frame, stretches, fromHome ?? boundaryDistance(territory)), 1),
    });
  }
  shares.sort((a, b) => Number(b.home) - Number(a.home) || b.areaKm2 - a.areaKm2);
  return { shares, notes: unofficial ? [BORDER_NOTE] : [] };
}
