import type { Bounds } from '../common/geo.ts';
import { groupBy } from '../common/lists.ts';
import { clamp, maxOf, RAD_PER_DEG } from '../common/numbers.ts';
import type { TerrainUse } from '../common/terrain-use.ts';
import { type Note, note } from '../messages/notes.ts';
import { allOf, km, metres, percent, type Value } from '../messages/values.ts';
import { cellBounds, cellName, RANK } from './cell.ts';
import type { Composed, Provenance } from './compose.ts';
import { boxesOfGaps, joinBoxes, type Square } from './gaps.ts';
import { overlap, type RegionCell } from './region.ts';
import { type Origin, RELIEF_ORIGIN, SEA_ORIGIN } from './sources/source.ts';

export interface UsedCell {
  part: RegionCell;
  composed: Composed;
  thinning: number;
  /** The user's files that rank below a download here. */
  belowDownloads: Set<Origin>;
}

/** Samples along each side of a cell, to find the share of each source. */
const SAMPLES = { uniform: 16, mixed: 64 };
const MOST_NAMES = 12;
/** A source with nodes farther apart than these misses summits, or is no better than a first look. */
const SPACING_M = { fine: 300, usable: 2000 };

interface Tally {
  area: number;
  spacingM: number;
}

/** Adds the cell's ground to each origin's tally. Returns boxes round its land that came from the coarse relief. */
function tallyCell({ part, composed }: UsedCell, tallies: Map<Origin, Tally>): Bounds[] {
  const { box } = part;
  if (box.north < box.south) return [];
  const allRelief = composed.uniform && composed.cell.rank === RANK.coarse;
  const hasShore = allRelief && typeof composed.cell.coast.classes !== 'number';
  const side = composed.uniform && !hasShore ? SAMPLES.uniform : SAMPLES.mixed;
  const [latStep, lonStep] = [(box.north - box.south) / side, (box.east - box.west) / side];
  const add = ({ origin, spacingM }: Provenance, area: number): void => {
    const tally = tallies.get(origin) ?? { area: 0, spacingM: Number.POSITIVE_INFINITY };
    tallies.set(origin, tally);
    tally.area += area;
    tally.spacingM = Math.min(tally.spacingM, spacingM);
  };
  // The region may clip so little of the cell that no other sample falls in it.
  const nearest = part.nearest.map(({ lat, lon }) => composed.provenance(lat, lon));
  for (const provenance of nearest) add(provenance, 1e-15);
  const rows: Square[][] = [];
  for (let row = 0; row < side; row++) {
    const lat = box.south + (row + 0.5) * latStep;
    const area = latStep * lonStep * Math.cos(lat * RAD_PER_DEG);
    rows.push([]);
    for (let column = 0; column < side; column++) {
      const lon = box.west + (column + 0.5) * lonStep;
      const [provenance, inside] = [composed.provenance(lat, lon), part.contains(lat, lon)];
      if (inside) add(provenance, area);
      if (provenance.origin === RELIEF_ORIGIN) rows[row].push(inside ? 'gap' : 'neither');
      else rows[row].push(provenance.origin === SEA_ORIGIN ? 'neither' : 'fine');
    }
  }
  const gaps = boxesOfGaps(box, rows);
  const slivers = part.nearest
    .filter((_, i) => gaps.length === 0 && nearest[i].origin === RELIEF_ORIGIN)
    .map(({ lat, lon }) => ({ south: lat - latStep, north: lat + latStep, west: lon - lonStep, east: lon + lonStep }));
  gaps.push(...slivers.flatMap((sliver) => overlap(box, sliver) ?? box));
  return gaps.length > 0 && allRelief ? [cellBounds(part)] : gaps;
}

/** Whether a download would better some of the region's land in this cell, or with `atSea` any of it. */
export function needsMore(cell: UsedCell, { atSea }: { atSea: boolean }): boolean {
  const tallies = new Map<Origin, Tally>();
  tallyCell(cell, tallies);
  const origins = [...tallies.keys()];
  // A cell that the coastline has as all sea may yet hold an islet.
  const mayHoldIslet = atSea && origins.length === 1 && origins[0] === SEA_ORIGIN;
  return (
    mayHoldIslet ||
    origins.some((origin) => origin === RELIEF_ORIGIN || origin.kind === 'download' || cell.belowDownloads.has(origin))
  );
}

function listOf(names: string[]): Value {
  return allOf(names, MOST_NAMES);
}

/** A tile that could not be had. */
export interface Trouble {
  name: string;
  reason: Value;
}

export function troubleNotes(troubles: Trouble[]): Note[] {
  return Array.from(groupBy(troubles, ({ reason }) => JSON.stringify(reason)).values(), (alike) =>
    note('caution', 'terrain.not-had', { tiles: listOf(alike.map(({ name }) => name)), reason: alike[0].reason }),
  );
}

/** Never 0 % for some, nor 100 % for not quite all. */
function shareWords(share: number): Value {
  return percent(share < 1 ? clamp(Math.round(100 * share), 1, 99) : 100);
}

function sourceNotes(tallies: Map<Origin, Tally>): Note[] {
  const spaced = [...tallies]
    .filter(([origin, { spacingM }]) => origin.kind === 'file' && spacingM > SPACING_M.fine)
    .map(([{ name }, { spacingM }]) => {
      const values = { source: name, spacing: metres(Math.round(spacingM)) };
      return spacingM > SPACING_M.usable
        ? note('unfit', 'terrain.too-sparse', values)
        : note('caution', 'terrain.sparse', values);
    });
  const surfaces = [...tallies.keys()].filter((origin) => origin.surfaceModel);
  return [...spaced, ...surfaces.map(({ name }) => note('info', 'terrain.surface-model', { source: name }))];
}

/** What the ground inside a region came from, and what a reader of the result must know of it. */
export interface Account {
  use: TerrainUse;
  notes: Note[];
  /** The one among them that tells of the gaps. */
  gapNote?: Note;
}

/** `harmless` is the account for a result that the coarse relief in the region cannot change. */
export function account(cells: UsedCell[], digest: string): Account & { harmless: Account } {
  const tallies = new Map<Origin, Tally>();
  const gaps = cells.flatMap((cell) => {
    const boxes = tallyCell(cell, tallies);
    return boxes.length > 0 ? [{ boxes, name: cellName(cell.part) }] : [];
  });
  const total = [...tallies.values()].reduce((sum, { area }) => sum + area, 0);
  const shareOf = (origin: Origin): number => (tallies.get(origin)?.area ?? 0) / total;
  const voidsFilled = cells
    .flatMap(({ part, composed }) => composed.voids.filter(({ lat, lon }) => part.contains(lat, lon)))
    .reduce((sum, { count }) => sum + count, 0);

  const notes = sourceNotes(tallies);

  const thinned = cells.filter(({ thinning }) => thinning > 1);
  if (thinned.length > 0) {
    const [distance, step] = [km(Math.floor(thinned[0].part.distanceKm)), maxOf(thinned, ({ thinning }) => thinning)];
    notes.push(note('caution', 'terrain.thinned', { count: thinned.length, distance, step }));
  }

  const sources = [...tallies.keys()]
    .map((origin) => {
      const { id, name, credit } = origin;
      return { id, name, share: Math.max(1e-4, Number(shareOf(origin).toFixed(4))), ...(credit && { credit }) };
    })
    .sort((a, b) => b.share - a.share);
  const coarse = [...tallies].filter(([, { spacingM }]) => spacingM > SPACING_M.usable).map(([origin]) => origin);
  const use = {
    sources,
    digest,
    voidsFilled,
    coarse: coarse.length > 0,
    gaps: joinBoxes(gaps.flatMap(({ boxes }) => boxes)),
  };
  if (gaps.length === 0) return { use, notes, harmless: { use, notes } };

  const missing = { share: shareWords(shareOf(RELIEF_ORIGIN)), tiles: listOf(gaps.map(({ name }) => name)) };
  const [unfit, harmless] = [note('unfit', 'terrain.coarse', missing), note('info', 'terrain.coarse-harmless')];
  return {
    use,
    notes: [unfit, ...notes],
    gapNote: unfit,
    harmless: {
      use: { ...use, coarse: coarse.some((origin) => origin !== RELIEF_ORIGIN) },
      notes: [...notes, harmless],
      gapNote: harmless,
    },
  };
}
