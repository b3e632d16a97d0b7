import { destination, type LatLon, roughDistanceKm } from '../../../common/geo.ts';
import { forEachRun, ringsOnFrame } from '../../../common/geometry/fill.ts';
import { project, unproject } from '../../../common/geometry/frame.ts';
import { boxAround, onePerSquare } from '../../../common/geometry/places.ts';
import { thinned } from '../../../common/lists.ts';
import { greatestBy } from '../../../common/numbers.ts';
import { onGround } from '../../../terrain/highest.ts';
import type { Neighbour } from '../../../terrain/neighbours.ts';
import { type Context, inChunks } from '../../context.ts';
import { withCriteria } from '../../coupling/pairing.ts';
import { Paths } from '../../coupling/paths.ts';
import { excessGrid, fieldOf } from '../field.ts';
import { type Grid, levelCode } from '../grid.ts';
import { type Peak, searchGroups } from './search.ts';
import { type BorderSurvey, isInRange, type Placed, placeSource } from './survey.ts';
import { readingAt } from './tasks.ts';

/** The map only finds the places to look at, so it can be coarse. */
const MAP_DETAIL = 0.4;
/** The nodes looked at: the highest of all, and the highest on each azimuth from the source. */
const NODES = { highest: 300, azimuths: 720, anAzimuth: 2 };
/** Along a beam's axis, each place is this much farther than the last. */
const AXIS_RATIO = 1.06;
const MOST_AXES = 40;
/** From the best few places the search walks uphill, in steps of these sizes, and no farther than the ground is loaded. */
const CLIMB = { places: 3, stepsKm: [1, 0.5, 0.25, 0.12, 0.06, 0.03], withinKm: 3 };

/** For each neighbour, the places beyond its line where the level may be highest, if it is over `floorDb` there. */
export async function placesBeyond(survey: BorderSurvey, floorDb: number, context: Context): Promise<LatLon[][]> {
  const { neighbours, source, pairing, where, radiusKm, trigger } = survey;
  const under = onePerSquare(where.first, 0.5);
  if (trigger.model !== 'terrain' || neighbours.length === 0) {
    const places = [...under, ...alongAxes(survey)];
    return neighbours.map(({ isBeyond }) => places.filter(isBeyond));
  }
  const concerns = (place: LatLon): boolean => neighbours.some(({ isBeyond }) => isBeyond(place));
  const mapped = withCriteria(pairing, floorDb);
  const { coupling, ground } = await fieldOf(
    { source, pairing: mapped, radiusKm, detail: MAP_DETAIL, concerns },
    context,
  );
  const excess = excessGrid(mapped.cases, coupling);
  return neighbours.map((neighbour) => {
    const nodes = nodesAbove(excess, neighbour, where.first[0]);
    const tops = nodes.flatMap((node) => {
      const summits = ground.summits(boxAround(node, excess.frame.cellKm));
      return summits.length > 0 ? [greatestBy(summits, ({ groundM }) => groundM)] : [];
    });
    return [...under, ...nodes, ...tops].filter(neighbour.isBeyond);
  });
}

/** Where the beams that have an axis may meet the ground. */
function alongAxes({ where, pairing, radiusKm }: BorderSurvey): LatLon[] {
  const fixed = pairing.cases.flatMap(({ own }) => own.steering.pointing ?? []);
  const rangesKm = Array.from(
    { length: Math.ceil(Math.log(2 * radiusKm) / Math.log(AXIS_RATIO)) },
    (_, i) => AXIS_RATIO ** i / 2,
  );
  return thinned(where.first, MOST_AXES).flatMap((from) =>
    [...fixed, ...from.aims].flatMap(({ azimuthDeg }) => rangesKm.map((km) => destination(from, azimuthDeg, km))),
  );
}

function nodesAbove(grid: Grid, neighbour: Neighbour, source: LatLon): LatLon[] {
  const { frame, codes } = grid;
  const threshold = levelCode(grid, 0);
  const nodes: number[] = [];
  forEachRun(frame, ringsOnFrame(frame, neighbour.polygons), (first, end) => {
    for (let i = first; i < end; i++) if (codes[i] > threshold) nodes.push(i);
  });
  const [x0, y0] = project(frame, source);
  const counts = new Uint8Array(NODES.azimuths + 1);
  const places: LatLon[] = [];
  for (const node of nodes.sort((a, b) => codes[b] - codes[a] || a - b)) {
    const [x, y] = [node % frame.columns, Math.floor(node / frame.columns)];
    const azimuth = Math.floor(NODES.azimuths * (0.5 + Math.atan2(x - x0, y - y0) / (2 * Math.PI)));
    if (places.length >= NODES.highest && counts[azimuth] >= NODES.anAzimuth) continue;
    const place = unproject(frame, x, y);
    if (!neighbour.isBeyond(place)) continue;
    counts[azimuth] = Math.min(counts[azimuth] + 1, NODES.anAzimuth);
    places.push(place);
  }
  return places;
}

/** The highest level at and round some places beyond a neighbour's line, with the source on the ground that they need. */
export async function searchBeyond(
  survey: BorderSurvey,
  { isBeyond }: Neighbour,
  places: LatLon[],
  context: Context,
): Promise<{ placed: Placed; peaks: Peak[] } | undefined> {
  if (places.length === 0) return undefined;
  const margins = onePerSquare(places, 1).flatMap((place) =>
    [0, 90, 180, 270].map((deg) => destination(place, deg, CLIMB.withinKm)),
  );
  const placed = await placeSource(survey, [...places, ...margins], context, survey.where);
  const { ground, pairing, trigger, where } = placed;
  ground.dependsOn((gap) => isInRange(survey, gap));
  const points = places.map((place) => onGround(ground, place));
  const groups = inChunks(points, where.positions.length > 1 ? Math.ceil(points.length / NODES.highest) : 1);
  const leaders = (await searchGroups(placed, groups, context)).sort((a, b) => b.excessDb - a.excessDb);

  const paths = new Paths(ground, pairing.climate, trigger.model);
  const climb = (start: Peak): Peak => {
    let best = start;
    for (const stepKm of CLIMB.stepsKm) {
      for (let last: Peak | undefined; last !== best; ) {
        last = best;
        for (let azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 45) {
          const place = destination(last.place, azimuthDeg, stepKm);
          if (roughDistanceKm(place, start.place) > CLIMB.withinKm || !isBeyond(place)) continue;
          const reading = readingAt(paths, pairing, where, place, { from: [best.position], floorDb: best.excessDb });
          if (reading) best = { ...reading, place };
        }
      }
    }
    return best;
  };
  return { placed, peaks: leaders.slice(0, CLIMB.places).map(climb) };
}
