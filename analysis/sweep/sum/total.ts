import type { LatLon } from '../../../common/geo.ts';
import { type Frame, frameAround, project, unproject } from '../../../common/geometry/frame.ts';
import type { Context } from '../../context.ts';
import { onePerSquare } from '../../scene/shape.ts';
import { coarsen, createGrid, DECIBELS, type Grid, levelCode } from '../grid.ts';
import type { Fields } from './fields.ts';
import { BLOCK, sumGrids } from './tasks.ts';

const MOST_NODES = 6e6;

function frameFor({ grids }: Fields, places: LatLon[], radiusKm: number | undefined): Frame {
  const frames = grids.map(([grid]) => grid.frame);
  if (frames.length === 1) return frames[0];
  const finestKm = frames.reduce((least, frame) => Math.min(least, frame.cellKm), Infinity);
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

/** The summed I/N under each criterion, within `radiusKm` of the transmitters' places. */
export async function totalsOf(
  fields: Fields,
  places: LatLon[],
  radiusKm: number | undefined,
  context: Context,
): Promise<Grid[]> {
  const frame = frameFor(fields, places, radiusKm);
  const marks = mappedNodes(frame, places, radiusKm);
  const totals = fields.unmappedDb.map(() => createGrid(frame, DECIBELS));
  for (const total of totals) total.codes.set(marks);
  const grids = fields.grids.map((byCriterion) =>
    byCriterion.map((grid) => {
      const factor = Math.ceil(frame.cellKm / grid.frame.cellKm - 1e-9);
      return factor > 1 ? coarsen(grid, factor, 'grow') : grid;
    }),
  );
  const ground = await context.ground({ points: places.slice(0, 1), radiusKm: 0.5 });
  const items = Array.from({ length: Math.ceil(frame.rows / BLOCK) }, (_, i) => i * BLOCK);
  await context.run(sumGrids, {
    stage: 'Sum',
    ground,
    shared: { grids, transmitters: fields.transmitters, unmappedDb: fields.unmappedDb, totals },
    items,
  });
  return totals;
}

/** Whether a level is exceeded at a node beside one that has no value. */
export function exceededAtRim(grid: Grid, level: number): boolean {
  const { codes, frame } = grid;
  const threshold = levelCode(grid, level);
  return codes.some(
    (code, i) =>
      code > threshold && !(codes[i - 1] && codes[i + 1] && codes[i - frame.columns] && codes[i + frame.columns]),
  );
}
