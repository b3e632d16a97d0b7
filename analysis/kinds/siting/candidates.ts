import { M_PER_DEG } from '../../../common/earth.ts';
import { InputError } from '../../../common/errors.ts';
import type { Bounds, LatLon } from '../../../common/geo.ts';
import { centreOf } from '../../../common/geometry/places.ts';
import { edgePlaces, insideTest, type Shape } from '../../../common/geometry/shape.ts';
import { RAD_PER_DEG } from '../../../common/numbers.ts';
import { metres, say } from '../../../messages/values.ts';
import { onGround } from '../../../terrain/highest.ts';
import type { GroundPoint, Terrain } from '../../../terrain/types.ts';
import type { FieldPath } from '../../scene/platform.ts';
import type { Rule } from './rules.ts';

const CELLS = { preview: 5000, usual: 130_000, most: 2_000_000 };
/** A cell's highest ground is sought among this many nodes a side, and among its summits. */
const NODES_TRIED = 4;
const MOST_NODES_FOR_SUMMITS = 20_000_000;

/** The places at which a GDT is tried: the highest allowed ground in each cell of a map. */
export interface Candidates {
  places: GroundPoint[];
  /** The cell of each place, counted along rows from the north-west. */
  cells: number[];
  map: { bounds: Bounds; width: number; height: number };
  cellM: number;
  /** The allowed nodes of the terrain around a place. */
  around(place: LatLon): GroundPoint[];
}

export interface Fineness {
  preview: boolean;
  resolutionM: number | undefined;
  path: FieldPath;
}

/** How many nodes a cell has along each side. */
function cellSide(nodes: number, stepM: number, { preview, resolutionM, path }: Fineness): number {
  const sideFor = (cells: number): number => Math.max(1, Math.ceil(Math.sqrt(nodes / cells)));
  const asked = Math.max(1, Math.round((resolutionM ?? 0) / stepM));
  if (preview) return Math.max(asked, sideFor(CELLS.preview));
  if (resolutionM === undefined) return sideFor(CELLS.usual);
  if (asked >= sideFor(CELLS.most)) return asked;
  const finestM = Math.ceil(sideFor(CELLS.most) * stepM);
  throw new InputError(
    say('siting.resolution-too-fine', { resolution: metres(resolutionM ?? 0), finest: metres(finestM) }),
    path,
  );
}

export function candidatesIn(shape: Shape, rules: Rule[], terrain: Terrain, fineness: Fineness): Candidates {
  const { bounds } = shape;
  const [firstLon, firstLat] = shape.edges[0][0];
  const stepM = terrain.stepM({ lat: firstLat, lon: firstLon });
  // Nodes at whole fractions of a degree fall on those of the usual tiles, where the ground has its crests.
  const latStep = 1 / Math.round(M_PER_DEG / stepM);
  const lonStep = latStep * Math.floor(1 / Math.max(Math.cos(centreOf(bounds).lat * RAD_PER_DEG), 0.01));
  const [top, left] = [Math.ceil(bounds.north / latStep), Math.floor(bounds.west / lonStep)];
  const rows = top - Math.floor(bounds.south / latStep) + 1;
  const columns = Math.ceil(bounds.east / lonStep) - left + 1;
  const side = cellSide(rows * columns, stepM, fineness);
  const [width, height] = [Math.ceil(columns / side), Math.ceil(rows / side)];

  const inside = insideTest(shape);
  const allows = (place: GroundPoint): boolean => rules.every((rule) => rule.allows(place));

  const highest = new Map<number, GroundPoint>();
  let anyInside = false;
  const offer = (place: GroundPoint): void => {
    anyInside = true;
    const row = Math.floor(Math.round(top - place.lat / latStep) / side);
    const cell = row * width + Math.floor(Math.round(place.lon / lonStep - left) / side);
    if (place.groundM > (highest.get(cell)?.groundM ?? -Infinity) && allows(place)) highest.set(cell, place);
  };

  const skip = Math.ceil(side / NODES_TRIED);
  for (let row = 0; row < rows && shape.polygons.length > 0; row += skip) {
    for (let column = 0; column < columns; column += skip) {
      const node = { lat: (top - row) * latStep, lon: (left + column) * lonStep };
      if (inside(node)) offer(onGround(terrain, node));
    }
  }
  if (anyInside && !fineness.preview && rows * columns < MOST_NODES_FOR_SUMMITS) {
    for (const summit of terrain.summits(bounds)) if (inside(summit)) offer(summit);
  }
  // A road, a list of sites, or a plot that falls between the nodes.
  if (!anyInside) for (const place of edgePlaces(shape, (skip * stepM) / 2000)) offer(onGround(terrain, place));

  const around = ({ lat, lon }: LatLon): GroundPoint[] =>
    [-1, 0, 1]
      .flatMap((north) =>
        [-1, 0, 1].map((east) => ({
          lat: (Math.round(lat / latStep) + north) * latStep,
          lon: (Math.round(lon / lonStep) + east) * lonStep,
        })),
      )
      .filter(inside)
      .map((place) => onGround(terrain, place))
      .filter(allows);
  const [north, west] = [(top + 0.5) * latStep, (left - 0.5) * lonStep];
  const edges = { north, west, south: north - height * side * latStep, east: west + width * side * lonStep };
  return {
    places: [...highest.values()],
    cells: [...highest.keys()],
    map: { bounds: edges, width, height },
    cellM: side * stepM,
    around,
  };
}
