import type { LatLon } from '../../../common/geo.ts';
import { type Frame, frameAround, project, unproject } from '../../../common/geometry/frame.ts';
import { onePerSquare } from '../../../common/geometry/places.ts';
import { minOf } from '../../../common/numbers.ts';
import type { Context } from '../../context.ts';
import { coarsen, createGrid, DECIBELS, type Grid } from '../grid.ts';
import { type Addends, SUM_BLOCK, sumGrids } from './tasks.ts';

const MOST_NODES = 6e6;

/** A frame that holds all the addends, or all within a radius of some places. */
export function frameFor({ grids }: Addends, places: LatLon[], radiusKm: number | undefined): Frame {
  const frames = grids.map(([grid]) => grid.frame);
  if (frames.length === 1) return frames[0];
  const finestKm = minOf(frames, (frame) => frame.cellKm);
  const cornersOf = (frame: Frame): LatLon[] =>
    [0, frame.rows].flatMap((y) => [0, frame.columns / 2, frame.columns].map((x) => unproject(frame, x, y)));
  const spanned = radiusKm === undefined ? frames.flatMap(cornersOf) : places;
  const fine = frameAround(spanned, radiusKm ?? 0, finestKm);
  const coarser = Math.sqrt((fine.columns * fine.rows) / MOST_NODES);
  return coarser > 1 ? frameAround(spanned, radiusKm ?? 0, coarser * finestKm) : fine;
}

/** Marks the nodes within a distance of some places, or with no distance all of them. The rim stays empty. */
function mappedNodes(frame: Frame, places: LatLon[], radiusKm: number | undefined): Uint16Array {
  const marks = new Uint16Array(frame.columns * frame.rows);
  const radius = (radiusKm ?? Infinity) / frame.cellKm;
  const hubs = radiusKm === undefined ? places.slice(0, 1) : onePerSquare(places, radiusKm / 50);
  for (const [x, y] of hubs.map((place) => project(frame, place))) {
    for (let row = Math.max(1, Math.ceil(y - radius)); row <= Math.min(frame.rows - 2, y + radius); row++) {
      const half = Math.sqrt(radius ** 2 - (row - y) ** 2);
      const first = Math.max(1, Math.ceil(x - half));
      const last = Math.min(frame.columns - 2, Math.floor(x + half));
      marks.fill(1, row * frame.columns + first, row * frame.columns + last + 1);
    }
  }
  return marks;
}

/** The power sum under each criterion, on a frame: within `radiusKm` of some places, or else all over it. */
export async function totalsOf(
  addends: Addends,
  { frame, places = [frame.centre], radiusKm }: { frame: Frame; places?: LatLon[]; radiusKm?: number },
  context: Context,
): Promise<Grid[]> {
  const marks = mappedNodes(frame, places, radiusKm);
  const totals = addends.unmappedDb.map(() => createGrid(frame, DECIBELS));
  for (const total of totals) total.codes.set(marks);
  const grids = addends.grids.map((byCriterion) =>
    byCriterion.map((grid) => {
      const factor = Math.ceil(frame.cellKm / grid.frame.cellKm - 1e-9);
      return factor > 1 ? coarsen(grid, factor, 'grow') : grid;
    }),
  );
  const ground = await context.ground({ points: places.slice(0, 1), radiusKm: 0.5 });
  const items = Array.from({ length: Math.ceil(frame.rows / SUM_BLOCK) }, (_, i) => i * SUM_BLOCK);
  await context.run(sumGrids, {
    stage: 'stage.sum',
    ground,
    shared: { ...addends, grids, totals },
    items,
  });
  return totals;
}
