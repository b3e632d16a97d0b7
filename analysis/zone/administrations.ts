import type { LatLon } from '../../common/geo.ts';
import { round } from '../../common/numbers.ts';
import type { AdministrationShare } from '../../study/results/zone.ts';
import type { Study } from '../../study/schema/study.ts';
import { BORDER_WARNING, boundaryDistance, homeTerritory, territoriesIn } from '../borders.ts';
import { forEachRun, ringsOnFrame } from '../field/fill.ts';
import { boundsOf, type Frame, unproject } from '../field/frame.ts';
import { type Grid, levelCode } from '../field/grid.ts';

/** A stretch of the zone along one row of nodes. */
type Stretch = [first: number, last: number];

/** The administrations that the region above 0 touches, home first and then by area. */
export function administrationsIn(
  excess: Grid,
  study: Study,
  source: LatLon,
): { shares: AdministrationShare[]; warnings: string[] } {
  const { frame, codes } = excess;
  const threshold = levelCode(excess, 0);
  const home = homeTerritory(study, source);
  let fromHome: ((place: LatLon) => number) | undefined;
  let unofficial = false;
  const shares: AdministrationShare[] = [];
  for (const territory of territoriesIn(study, boundsOf(frame))) {
    const stretches: Stretch[] = [];
    forEachRun(frame, ringsOnFrame(frame, territory.polygons), (first, end) => {
      for (let i = first; i < end; i++) {
        if (codes[i] <= threshold) continue;
        const start = i;
        while (i + 1 < end && codes[i + 1] > threshold) i++;
        stretches.push([start, i]);
      }
    });
    if (stretches.length === 0) continue;
    unofficial ||= !territory.official;
    fromHome ??= home && boundaryDistance(home);
    const nodes = stretches.reduce((sum, [first, last]) => sum + last - first + 1, 0);
    shares.push({
      code: territory.code,
      name: territory.name,
      home: territory.code === home?.code,
      areaKm2: round(nodes * frame.cellKm ** 2, 2),
      depthKm: round(greatestDistanceKm(frame, stretches, fromHome ?? boundaryDistance(territory)), 1),
    });
  }
  shares.sort((a, b) => Number(b.home) - Number(a.home) || b.areaKm2 - a.areaKm2);
  return { shares, warnings: unofficial ? [BORDER_WARNING] : [] };
}

/** How exact a depth need be. */
const DEPTH_WITHIN_KM = 0.25;

/** A distance changes no faster than the place does, so most nodes are ruled out by one measured nearby. */
function greatestDistanceKm(frame: Frame, stretches: Stretch[], distanceKm: (place: LatLon) => number): number {
  const measured: { x: number; y: number; km: number }[] = [];
  let greatestKm = 0;
  const visit = ([first, last]: Stretch): void => {
    const y = Math.floor(first / frame.columns);
    for (let x = first - y * frame.columns; x <= last - y * frame.columns; x++) {
      const slackOf = (near: (typeof measured)[number]): number =>
        (greatestKm + DEPTH_WITHIN_KM - near.km) / frame.cellKm - Math.sqrt((x - near.x) ** 2 + (y - near.y) ** 2);
      const cover = measured.findLast((near) => slackOf(near) >= 0);
      if (cover) x += Math.floor(slackOf(cover));
      else {
        measured.push({ x, y, km: distanceKm(unproject(frame, x, y)) });
        greatestKm = Math.max(greatestKm, measured[measured.length - 1].km);
      }
    }
  };
  // A sparse pass first finds a near-greatest distance, which rules out more.
  for (const stride of [997, 31, 1]) for (let i = 0; i < stretches.length; i += stride) visit(stretches[i]);
  return greatestKm;
}
