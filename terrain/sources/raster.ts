import type { Bounds } from '../../common/geo.ts';
import { boundsAround } from '../../common/terrain-files.ts';
import { COAST, type Corner, cellBounds } from '../cell.ts';
import { coastAt, LOWEST_LAND_M } from '../coast.ts';
import { type Window, windowSize } from '../formats/format.ts';
import { bilinear, type Grid, type Lattice, sharedFloat32 } from '../grid.ts';
import { overlap } from '../region.ts';
import type { Mosaic } from './mosaic.ts';
import { latticeOver, resample } from './resample.ts';
import type { Origin, Source } from './source.ts';

/** Paths step by 30 m or more, so pixels finer than this are skipped. */
const FINEST_M = 4;
/** In one cell: a little more than a 1″ tile has. */
const MOST_NODES = 3700 ** 2;
/** A lattice twice as fine as a projected file keeps more of its summits. It is used while it has few nodes. */
const MOST_DOUBLED_NODES = 6e6;
const COARSEST_RESAMPLED_M = 900;

interface Plan {
  lattice: Lattice;
  stride: number;
  /** Set if the lattice is the mosaic's own. */
  window?: Window;
}

/** The box around the parts of the files that lie in a cell, or near enough to it to matter there. */
function boxIn(mosaic: Mosaic, corner: Corner): Bounds | undefined {
  const parts = mosaic.extents.flatMap((extent) => overlap(cellBounds(corner), extent) ?? []);
  return parts.length > 0 ? boundsAround(parts) : undefined;
}

/** The mosaic's own nodes over a box, with a border of two. */
function ownNodes(mosaic: Mosaic, box: Bounds, stride: number): Plan {
  const [, lonStep, , , , latStep] = mosaic.transform;
  const middleLon = (box.west + box.east) / 2;
  const [middle, north] = mosaic.pixelOf(box.north, middleLon);
  const half = (box.east - middleLon) / lonStep;
  const before = (pixel: number): number => (Math.floor(pixel / stride) - 2) * stride;
  const after = (pixel: number): number => (Math.ceil(pixel / stride) + 2) * stride + 1;
  const south = north + (box.south - box.north) / latStep;
  const window = {
    left: before(middle - half),
    right: after(middle + half),
    top: before(north),
    bottom: after(south),
    stride,
  };
  const [lon, lat] = mosaic.placeOf(window.left, window.top);
  const lattice = {
    north: lat,
    west: lon + Math.round(middleLon - mosaic.placeOf(middle, north)[0]),
    rowsPerDeg: -1 / (latStep * stride),
    columnsPerDeg: 1 / (lonStep * stride),
    ...windowSize(window),
  };
  return { lattice, stride, window };
}

const nodesOf = ({ rows, columns }: Lattice): number => rows * columns;

function planFor(mosaic: Mosaic, corner: Corner, thinning: number): Plan | undefined {
  const box = boxIn(mosaic, corner);
  if (!box) return undefined;
  const planAt = (stride: number): Plan =>
    mosaic.isGeographic
      ? ownNodes(mosaic, box, stride)
      : { lattice: latticeOver(box, Math.min(mosaic.spacingM * stride, COARSEST_RESAMPLED_M)), stride };
  const needed = Math.ceil(Math.max(FINEST_M / mosaic.spacingM, Math.sqrt(nodesOf(planAt(1).lattice) / MOST_NODES)));
  const plan = planAt(needed * thinning);
  const doubles = !plan.window && plan.stride === 1 && mosaic.spacingM < COARSEST_RESAMPLED_M;
  if (!doubles || 4 * nodesOf(plan.lattice) > MOST_DOUBLED_NODES) return plan;
  return { lattice: latticeOver(box, mosaic.spacingM / 2), stride: 1 };
}

async function readPlan(mosaic: Mosaic, { lattice, stride, window }: Plan): Promise<Grid | undefined> {
  if (!window) return resample(mosaic, lattice, stride);
  return { ...lattice, heights: await mosaic.read(window, sharedFloat32(nodesOf(lattice))) };
}

/** Bilinear between the file's own pixels, whatever its projection. */
async function exactHeight(mosaic: Mosaic, lat: number, lon: number): ReturnType<Required<Source>['heightAt']> {
  const [x, y] = mosaic.pixelOf(lat, lon);
  if (!Number.isFinite(x + y)) return undefined;
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const window = { left, top, right: left + 2, bottom: top + 2, stride: 1 };
  const pixels = await mosaic.read(window, new Float32Array(4));
  const lowestM = Math.min(...pixels);
  if (!(lowestM >= 0 || (lowestM > LOWEST_LAND_M && coastAt(lat, lon) < COAST.shore))) return undefined;
  return { heightM: bilinear(pixels, 2, y - top, x - left), source: mosaic.within(window)[0].member.file.name };
}

export function mosaicSource(mosaic: Mosaic, origin: Origin, stamp: string): Source {
  return {
    origin,
    label: mosaic.extents.length === 1 ? mosaic.members[0].file.name : origin.name,
    stamp,
    extents: mosaic.extents,
    async measure(corner) {
      const plan = planFor(mosaic, corner, 1);
      return plan && { spacingM: mosaic.spacingM, bytes: 4 * nodesOf(plan.lattice), whole: false };
    },
    async read(corner, thinning) {
      const plan = planFor(mosaic, corner, thinning);
      const grid = plan && (await readPlan(mosaic, plan));
      return grid && { grid };
    },
    heightAt: (lat, lon) => exactHeight(mosaic, lat, lon),
  };
}
