import type { LatLon } from '../../../common/geo.ts';
import { round } from '../../../common/numbers.ts';
import { moment, say, type Value } from '../../../messages/values.ts';
import type { Cell, Table } from '../../../study/results/result.ts';
import { isoTime } from '../../../study/text/times.ts';
import { flightClock } from '../../../study/track/clock.ts';
import { Route } from '../../../study/track/route.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { Context, Ground } from '../../context.ts';
import { PLACE_COLUMNS, placeCells } from '../../coupling/facts.ts';
import { widened } from '../../scene/corridor.ts';
import type { Locator } from '../../scene/locator.ts';
import type { Platform } from '../../scene/platform.ts';
import { siteOf } from '../../scene/position.ts';
import { regionUnder, shapeOfArea, withTargets } from '../../scene/region.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import { SOURCE_COLUMN } from './matrix.ts';
import type { System } from './setup.ts';

/** Of one entry. A log can have millions, and the study file has them all. */
const MOST_POINTS = 500;

type Row = Record<string, Cell<Value>>;

export function groundUnder(platforms: Platform[], context: Context): Promise<Ground> {
  return context.ground(regionUnder(withTargets(context.scene, platforms)));
}

/** Where each source may be under the agreement: a flight anywhere in its corridor. */
export function whereaboutsIn({ corridor }: System, locator: Locator): (source: Platform) => Whereabouts {
  const known: Whereabouts[] = [];
  return (source) => {
    known[source.index] ??= source.kind === 'track' ? widened(locator, source, corridor) : locator.whereabouts(source);
    return known[source.index];
  };
}

function rowsOf(platform: Platform, scene: Scene, terrain: Terrain): Row[] {
  const { heightM: mastM, airborne } = scene.terminalOf(platform);
  const row = (place: LatLon, antennaAt: (groundM: number) => number): Row => {
    const groundM = terrain.heightM(place.lat, place.lon);
    const altitudeM = antennaAt(groundM);
    const heights = {
      groundM: round(groundM, 0),
      heightM: round(altitudeM - groundM, 1),
      altitudeM: round(altitudeM, 0),
    };
    return { source: platform.id, ...placeCells(place), ...heights };
  };
  const listed = <Point>(points: Point[], rowOf: (point: Point, i: number) => Row): Row[] => {
    const every = Math.ceil(points.length / MOST_POINTS);
    return points.flatMap((point, i) =>
      i % every === 0 || i === points.length - 1 ? [{ ...rowOf(point, i), point: i + 1, points: points.length }] : [],
    );
  };
  if (platform.kind === 'station') return [row(platform.entry, () => siteOf(terrain, platform, mastM).antennaM)];
  if (platform.kind === 'area') {
    const { edges, polygons } = shapeOfArea(platform);
    const { ceilingM = 0 } = platform.entry;
    const vertices = edges.flatMap((edge, part) =>
      (polygons.length > 0 ? edge.slice(0, -1) : edge).map(([lon, lat]) => ({ lat, lon, part: part + 1 })),
    );
    const parted = edges.length > 1 && edges[0].length > 1;
    return listed(vertices, (vertex) => ({
      ...row(vertex, (groundM) => (airborne ? ceilingM : groundM + mastM)),
      ...(parted && { part: vertex.part }),
    }));
  }
  const { points, above } = platform.entry;
  const { flownKm, alongKm } = new Route(platform.entry);
  const { startMs, timeS } = flightClock(platform.entry, flownKm);
  return listed(points, ([lon, lat, altitudeM], i) => ({
    ...row({ lat, lon }, (groundM) => Math.max(groundM, altitudeM + (above === 'ground' ? groundM : 0))),
    alongKm: round(alongKm[i], 2),
    ...(startMs !== undefined && { time: isoTime(startMs + 1000 * Math.round(timeS[i])) }),
  }));
}

/** Every station, vertex and waypoint, with its heights. Only a plan is bound to its `times`. */
export function placesOf(platforms: Platform[], scene: Scene, terrain: Terrain, { times = false } = {}): Table<Value> {
  const rows = platforms.flatMap((platform) => rowsOf(platform, scene, terrain));
  const terms = Object.fromEntries(
    rows.flatMap(({ time }) => (typeof time === 'string' ? [[time, moment(time)]] : [])),
  );
  const columns: Table<Value>['columns'] = [
    SOURCE_COLUMN,
    { key: 'part', title: say('agreement.ring') },
    { key: 'point', title: say('report.number') },
    ...PLACE_COLUMNS,
    { key: 'groundM', title: say('report.ground'), unit: 'm' },
    { key: 'heightM', title: say('report.mast'), unit: 'm' },
    { key: 'altitudeM', title: say('agreement.altitude'), unit: 'm' },
    { key: 'alongKm', title: say('fact.along-track'), unit: 'km' },
    ...(times ? [{ key: 'time', title: say('agreement.utc'), terms }] : []),
  ];
  return {
    id: 'places',
    title: say('agreement.places'),
    columns: columns.filter(({ key }) => rows.some((row) => key in row)),
    rows,
  };
}
