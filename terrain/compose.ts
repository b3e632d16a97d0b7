import { createHash } from 'node:crypto';
import { type Cell, COAST, type Coast, type Corner, coastClass, RANK } from './cell.ts';
import { flood } from './coast.ts';
import { type Grid, gridHeightM, latOfRow, lonOfColumn, nearestNode, spacingOf } from './grid.ts';
import { reliefTile } from './relief.ts';
import { withIndex } from './sampling/grid-index.ts';
import { patchAt, patchHeightM } from './sampling/surface.ts';
import { type Origin, RELIEF_ORIGIN, RELIEF_SPACING_M, SEA_ORIGIN, type Source } from './sources/source.ts';
import { fillFromSurroundings, findVoids, type Void } from './voids.ts';

/** Where the height of a place comes from. */
export interface Provenance {
  origin: Origin;
  label: string;
  spacingM: number;
}

/** A cell, with what the main thread keeps in order to account for it. */
export interface Composed {
  cell: Cell;
  /** For a place within the cell, in its longitudes. */
  provenance(lat: number, lon: number): Provenance;
  /** Filled voids: some of their nodes, each standing for `count`. */
  voids: { lat: number; lon: number; count: number }[];
  /** All its ground comes from one source. */
  uniform: boolean;
}

const MOST_VOID_SAMPLES = 2000;
const RELIEF: Provenance = { origin: RELIEF_ORIGIN, label: RELIEF_ORIGIN.name, spacingM: RELIEF_SPACING_M };
const SEA: Provenance = { origin: SEA_ORIGIN, label: SEA_ORIGIN.name, spacingM: 0 };

function reliefCell(corner: Corner, coast: Coast): Composed {
  const isSea = (lat: number, lon: number): boolean =>
    coastClass(coast, corner.south + 1 - lat, lon - corner.west) === COAST.sea;
  return {
    cell: { ...corner, tile: withIndex(reliefTile(corner, coast)), rank: RANK.coarse, patches: [], coast },
    provenance: (lat, lon) => (isSea(lat, lon) ? SEA : RELIEF),
    voids: [],
    uniform: true,
  };
}

function placeOf(grid: Grid, node: number): [lat: number, lon: number] {
  return [latOfRow(grid, Math.floor(node / grid.columns)), lonOfColumn(grid, node % grid.columns)];
}

function sampleVoids(grid: Grid, voids: Void[]): Composed['voids'] {
  const total = voids.reduce((sum, { nodes }) => sum + nodes.length, 0);
  const count = Math.ceil(total / MOST_VOID_SAMPLES);
  const samples = [];
  let seen = 0;
  for (const { nodes } of voids) {
    for (let i = (count - (seen % count)) % count; i < nodes.length; i += count) {
      const [lat, lon] = placeOf(grid, nodes[i]);
      samples.push({ lat, lon, count: Math.min(count, total - seen - i) });
    }
    seen += nodes.length;
  }
  return samples;
}

/** The next source fills a void if it is nearly as fine as the void's own grid, or if the void is large. */
function takesSurroundings(grid: Grid, { nodes, small }: Void, below: Composed, spacingM: number): boolean {
  if (!small) return false;
  const isPoor = (node: number): boolean => {
    const next = below.provenance(...placeOf(grid, node));
    return next.origin === SEA_ORIGIN || next.spacingM > Math.max(4 * spacingM, 250);
  };
  return nodes.some(isPoor);
}

const filledIn = (own: Provenance): Provenance => ({ ...own, label: `the surroundings of a void in ${own.label}` });

function fillTile(grid: Grid, voids: Void[], own: Provenance, below: Composed): Composed['provenance'] {
  const { cell } = below;
  const provenances = [own, filledIn(own)];
  const byNode = new Uint8Array(grid.heights.length);
  for (const each of voids) {
    if (takesSurroundings(grid, each, below, own.spacingM)) {
      fillFromSurroundings(grid, each.nodes);
      for (const node of each.nodes) byNode[node] = 1;
      continue;
    }
    for (const node of each.nodes) {
      const lat = latOfRow(grid, Math.floor(node / grid.columns));
      const lon = lonOfColumn(grid, node % grid.columns);
      const next = below.provenance(lat, lon);
      const patchM = cell.patches.length > 0 ? patchHeightM(cell, lat, lon) : Number.NaN;
      const heightM = Number.isNaN(patchM) ? gridHeightM(cell.tile, lat, lon) : patchM;
      grid.heights[node] = grid.heights instanceof Int16Array ? Math.round(heightM) : heightM;
      if (!provenances.includes(next)) provenances.push(next);
      byNode[node] = provenances.indexOf(next);
    }
  }
  return (lat, lon) => provenances[byNode[nearestNode(grid, lat, lon)]];
}

/** A patch's open voids are merely where it ends. Its other voids stay too, unless their surroundings tell more. */
function layPatch(grid: Grid, voids: Void[], own: Provenance, below: Composed): Composed {
  const holes = voids.filter(({ open }) => !open);
  const filled = new Set<number>();
  for (const hole of holes.filter((each) => takesSurroundings(grid, each, below, own.spacingM))) {
    fillFromSurroundings(grid, hole.nodes);
    for (const node of hole.nodes) filled.add(node);
  }
  const cell = { ...below.cell, patches: [withIndex(grid), ...below.cell.patches] };
  const inVoid = filledIn(own);
  return {
    cell,
    provenance(lat, lon) {
      if (patchAt(cell, lat, lon) !== 0) return below.provenance(lat, lon);
      return filled.has(nearestNode(grid, lat, lon)) ? inVoid : own;
    },
    voids: [...sampleVoids(grid, holes), ...below.voids.filter(({ lat, lon }) => patchAt(cell, lat, lon) !== 0)],
    uniform: false,
  };
}

/** Lays the first of `sources` over the rest, and all of them over the relief. Lower ones are read only if they show. */
export async function compose(corner: Corner, coast: Coast, sources: Source[], thinning: number): Promise<Composed> {
  if (sources.length === 0) return reliefCell(corner, coast);
  const [source, ...rest] = sources;
  const piece = await source.read(corner, thinning);
  if (!piece) return compose(corner, coast, rest, thinning);
  const { grid, rank } = piece;
  const own = { origin: source.origin, label: source.label, spacingM: spacingOf(grid) };
  const voids = piece.solid ? [] : findVoids(grid);
  const below = voids.length > 0 ? await compose(corner, coast, rest, thinning) : undefined;
  flood(grid, corner, coast);
  if (rank === undefined) return layPatch(grid, voids, own, below ?? reliefCell(corner, coast));
  return {
    cell: { ...corner, tile: withIndex(grid), rank, patches: [], coast },
    provenance: below ? fillTile(grid, voids, own, below) : () => own,
    voids: sampleVoids(grid, voids),
    uniform: voids.every(({ small }) => small) && rest.length === 0,
  };
}

export function digestOf({ tile, patches }: Cell): string {
  const hash = createHash('sha256');
  for (const { north, west, rowsPerDeg, columnsPerDeg, rows, columns, heights } of [...patches, tile]) {
    hash.update([north, west, rowsPerDeg, columnsPerDeg, rows, columns].map((value) => value.toFixed(6)).join());
    hash.update(heights);
  }
  return hash.digest('hex');
}
