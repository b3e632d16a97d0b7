import type { Stretch } from '../../../common/geometry/depth.ts';
import { boundsOf, project } from '../../../common/geometry/frame.ts';
import { groupBy } from '../../../common/lists.ts';
import { clamp, maxOf, round, sumOf, wrap180 } from '../../../common/numbers.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { Party } from '../../../study/results/agreement.ts';
import type { ResultFeature } from '../../../study/results/result.ts';
import { territoriesIn } from '../../../terrain/territories.ts';
import { areaOfKm2, stretchesIn, type Touched } from '../../field/administrations.ts';
import { enclose, type Outline } from '../../field/outline.ts';
import { regionFeatures } from '../../field/region.ts';
import { frameOver, gridOf, united } from '../../field/union.ts';
import { dilated } from '../../sweep/grid.ts';
import type { System } from './setup.ts';
import type { Zone } from './zones.ts';

/** The zones of a mission within the terms fall on other cells than these. So the outlines keep this many clear. */
const CLEARANCE_CELLS = 2;

export interface Outlines {
  outline: [number, number][];
  areaKm2: number;
  parties: Party[];
  features: ResultFeature[];
}

function verticesOf({ vertices }: Outline): [number, number][] {
  return vertices.map(([lon, lat]) => [round(wrap180(lon), 6), lat]);
}

/** One outline round all the zones, and one round each administration's part of them. */
export function outlinesOf({ study, request, home }: System, zones: Zone[], touched: Touched[]): Outlines {
  const maxVertices = request.maxVertices ?? DEFAULTS.agreement.maxVertices;
  const untouched: Party = { code: home.code, name: home.name, home: true, areaKm2: 0, depthKm: 0, outline: [] };
  const grids = zones.map(({ grid }) => grid);
  const frame = frameOver(grids, CLEARANCE_CELLS + 2);
  if (!frame) return { outline: [], areaKm2: 0, parties: [untouched], features: [] };
  const [bare, cleared] = [united(grids, frame), united(grids, frame, CLEARANCE_CELLS)];
  const whole = enclose(cleared, 0, maxVertices);
  const features = regionFeatures(whole, { layer: 'outline' });
  const territories = territoriesIn(study, boundsOf(frame));
  const parties = Array.from(groupBy(touched, ({ share }) => share.code).values(), (parts): Party => {
    const { code, name, home } = parts[0].share;
    const polygons = territories.filter((one) => one.code === code).flatMap((one) => one.polygons);
    // A sliver of a zone may fall between the nodes of the common plane.
    const tips = parts.map(({ deepest }) => project(frame, deepest).map(Math.round));
    const own = [...stretchesIn(cleared, polygons), ...tips.map(([x, y]): Stretch => [x, x, y])];
    const outline = enclose(dilated(gridOf(frame, own)), 0, maxVertices);
    features.push(...regionFeatures(outline, { layer: 'national-outline', administration: code }));
    // The common plane is coarser than some zones' own, so their sizes bound what it gives.
    const [leastKm2, mostKm2] = [
      maxOf(parts, ({ share }) => share.areaKm2),
      sumOf(parts, ({ share }) => share.areaKm2),
    ];
    const areaKm2 = round(clamp(areaOfKm2(frame, stretchesIn(bare, polygons)), leastKm2, mostKm2), 2);
    return {
      code,
      name,
      home,
      areaKm2,
      depthKm: maxOf(parts, ({ share }) => share.depthKm),
      outline: verticesOf(outline),
    };
  }).sort((a, b) => Number(b.home) - Number(a.home) || b.areaKm2 - a.areaKm2);
  return {
    outline: verticesOf(whole),
    areaKm2: whole.areaKm2,
    parties: parties[0]?.home ? parties : [untouched, ...parties],
    features,
  };
}
