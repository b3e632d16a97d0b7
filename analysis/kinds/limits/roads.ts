import type { Position as Coordinates } from 'geojson';
import { KM_PER_DEG } from '../../../common/earth.ts';
import { course, type LatLon, roughDistanceKm } from '../../../common/geo.ts';
import { subdivide } from '../../../common/geometry/fill.ts';
import { minOf, round, sumOf } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { km, place, say } from '../../../messages/values.ts';
import type { Table } from '../../../study/results/result.ts';
import type { Terrain } from '../../../terrain/types.ts';
import { PLACE_COLUMNS, placeCells } from '../../coupling/facts.ts';
import { lineFeatures, pointFeature } from '../../field/region.ts';
import { positionsOver } from '../../scene/whereabouts.ts';
import { type AreaWhereabouts, highestOf } from './cells.ts';
import type { LeftOut, Part, Partition } from './leave-out.ts';
import { harmedBy } from './stretches.ts';

/** A road is cut into about this many steps, and each is tried at up to so many places. */
const STEPS = 500;
const PLACES_A_STEP = 8;

const placeOf = ([lon, lat]: Coordinates): LatLon => placeCells({ lat, lon });
const coordinatesOf = ({ lat, lon }: LatLon): Coordinates => [lon, lat];

function lengthKm(line: Coordinates[]): number {
  return sumOf(line.slice(1).keys(), (i) => course(placeOf(line[i]), placeOf(line[i + 1])).distanceKm);
}

function partAt(places: LatLon[], where: AreaWhereabouts, terrain: Terrain): Part {
  return {
    positions: highestOf(places.flatMap((each) => positionsOver(where, terrain, each))),
    gapTo: ({ lat, lon }) =>
      lat === undefined || lon === undefined ? Infinity : minOf(places, (each) => roughDistanceKm(each, { lat, lon })),
  };
}

function tableOf(rows: Table<Value>['rows'], columns: Table<Value>['columns'] = []): Table<Value> {
  return {
    id: 'left-out',
    title: say('layer.left-out'),
    columns: [...columns, { key: 'protects', title: say('limits.set-by') }, ...PLACE_COLUMNS],
    rows,
  };
}

/** A list of sites, each of which is kept or left out. */
export function sitePartition(where: AreaWhereabouts, terrain: Terrain): Partition {
  const sites = where.shape.edges.map(([site]) => ({
    site: placeOf(site),
    ...partAt([placeOf(site)], where, terrain),
  }));
  const parts = sites.filter(({ positions }) => positions.length > 0);

  function without(harms: (Phrase | undefined)[]): LeftOut {
    const lost = new Map(parts.flatMap(({ site }, i) => (harms[i] ? [[site, harms[i]] as const] : [])));
    const kept = sites.filter(({ site }) => !lost.has(site));
    return {
      title: say('limits.leave-out'),
      conditions: [...lost.keys()].map((site) => say('limits.not-at', { place: place(site) })),
      change: { geometry: { type: 'MultiPoint', coordinates: kept.map(({ site }) => coordinatesOf(site)) } },
      lostShare: round(lost.size / sites.length, 4),
      features: [...lost].map(([site, protects]) => pointFeature(site, { layer: 'left-out', protects })),
      table: tableOf([...lost].map(([site, protects]) => ({ protects, ...site }))),
    };
  }
  return { parts, without };
}

/** Roads as short steps. */
export function roadPartition(where: AreaWhereabouts, terrain: Terrain): Partition {
  const { edges } = where.shape;
  const wholeKm = sumOf(edges, lengthKm);
  const stepDeg = Math.max(wholeKm / STEPS, 0.005) / KM_PER_DEG;
  const fineDeg = Math.max(terrain.stepM(placeOf(edges[0][0])) / 2000 / KM_PER_DEG, stepDeg / PLACES_A_STEP);
  const steps = edges.flatMap((edge, road) =>
    edge.slice(1).flatMap((to, leg) =>
      subdivide([edge[leg], to], stepDeg).flatMap((end, k, ends) => {
        if (k === 0) return [];
        const line = [ends[k - 1], end];
        return [{ road, leg, line, ...partAt(subdivide(line, fineDeg).map(placeOf), where, terrain) }];
      }),
    ),
  );
  const parts = steps.filter(({ positions }) => positions.length > 0);

  function without(harms: (Phrase | undefined)[]): LeftOut {
    const harmOf = new Map(parts.map((part, i) => [part, harms[i]]));
    const runs: { line: Coordinates[]; harms: (Phrase | undefined)[] }[] = [];
    for (const [i, step] of steps.entries()) {
      const [harm, before] = [harmOf.get(step), steps[i - 1]];
      const [from, to] = step.line.map((end) => coordinatesOf(placeOf(end)));
      if (before?.road !== step.road || !harmOf.get(before) !== !harm) runs.push({ line: [from], harms: [] });
      // A straight leg needs no points between its ends.
      else if (before.leg === step.leg) runs[runs.length - 1].line.pop();
      runs[runs.length - 1].line.push(to);
      runs[runs.length - 1].harms.push(harm);
    }
    const kept = runs.filter((run) => !run.harms[0]).map(({ line }) => line);
    const lost = runs
      .filter((run) => run.harms[0])
      .map(({ line, harms }) => ({ line, cells: { lengthKm: round(lengthKm(line), 2), protects: harmedBy(harms) } }));
    return {
      title: say('limits.leave-out'),
      conditions: lost.map(({ line, cells }) =>
        say('limits.not-between', {
          length: km(cells.lengthKm),
          from: place(placeOf(line[0])),
          to: place(placeOf(line[line.length - 1])),
        }),
      ),
      change: {
        geometry:
          kept.length === 1
            ? { type: 'LineString', coordinates: kept[0] }
            : { type: 'MultiLineString', coordinates: kept },
      },
      lostShare: round(1 - sumOf(kept, lengthKm) / wholeKm, 4),
      features: lost.flatMap(({ line, cells }) => lineFeatures(line, { layer: 'left-out', ...cells })),
      table: tableOf(
        lost.map(({ line, cells }) => ({ ...cells, ...placeOf(line[0]) })),
        [{ key: 'lengthKm', title: say('fact.length'), unit: 'km' }],
      ),
    };
  }
  return { parts, without };
}
