import { course } from '../../../common/geo.ts';
import { type Frame, unproject, type Xy } from '../../../common/geometry/frame.ts';
import { boxAround } from '../../../common/geometry/places.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';

/** A traced region holds a place for certain only if every node within this many cells of it is in the region. */
export const NODE_REACH = 0.8;
/** The height of a node that is out of range. */
export const NO_GROUND = -32_768;
/** A row of nodes is a geodesic, to within a few metres, over this length. */
const STRAIGHT_KM = 60;

/** The terrain on a frame, as two surfaces that bracket it. The arrays are shared between threads. */
export interface Relief {
  frame: Frame;
  /** The highest ground within reach of each node: where a station would do best. */
  topM: Int16Array;
  /** The lowest ground sampled in each cell: what surely stands in the way. */
  floorM: Int16Array;
  zone: Uint8Array;
  lat: Float32Array;
  lon: Float32Array;
}

/** For each node. */
export const RELIEF_BYTES = 13;

export function createRelief(frame: Frame): Relief {
  const memory = (bytesEach: number): SharedArrayBuffer =>
    new SharedArrayBuffer(bytesEach * frame.columns * frame.rows);
  return {
    frame,
    topM: new Int16Array(memory(2)).fill(NO_GROUND),
    floorM: new Int16Array(memory(2)).fill(NO_GROUND),
    zone: new Uint8Array(memory(1)),
    lat: new Float32Array(memory(4)),
    lon: new Float32Array(memory(4)),
  };
}

export interface ReliefPlan {
  relief: Relief;
  /** The nodes in range are those within `radius` cells of any of these. */
  hubs: Xy[];
  radius: number;
}

/** Rows `first` up to but not including `end`. */
export interface Band {
  first: number;
  end: number;
}

/** The runs of nodes in range along a row, each as its first and last column. */
function runsOf({ relief, hubs, radius }: ReliefPlan, y: number): [number, number][] {
  const spans = hubs
    .filter((hub) => Math.abs(hub[1] - y) <= radius)
    .map(([x, hubY]): [number, number] => {
      const half = Math.sqrt(radius * radius - (hubY - y) ** 2);
      return [Math.max(1, Math.ceil(x - half)), Math.min(relief.frame.columns - 2, Math.floor(x + half))];
    })
    .sort((a, b) => a[0] - b[0]);
  const runs: [number, number][] = [];
  for (const [first, last] of spans) {
    const open = runs[runs.length - 1];
    if (open && first <= open[1] + 1) open[1] = Math.max(open[1], last);
    else if (first <= last) runs.push([first, last]);
  }
  return runs;
}

/** Fills some nodes of a row from three lines across them, each sampled at every half cell. */
function surveyPiece(relief: Relief, terrain: Terrain, y: number, first: number, last: number, lines: Radial[]): void {
  const { frame } = relief;
  const steps = 2 * (last - first + 1);
  for (let i = 0; i < 3; i++) {
    const from = unproject(frame, first - 0.5, y + (i - 1) / 2);
    const { azimuthDeg, distanceKm } = course(from, unproject(frame, last + 0.5, y + (i - 1) / 2));
    lines[i] = terrain.radial(from, azimuthDeg, distanceKm, (1000 * distanceKm) / steps, lines[i]);
  }
  const [south, middle, north] = lines;
  for (let x = first; x <= last; x++) {
    const k = 2 * (x - first) + 1;
    const node = y * frame.columns + x;
    let lowestM = Infinity;
    for (let j = k - 1; j <= k + 1; j++) {
      lowestM = Math.min(lowestM, south.heightM[j], middle.heightM[j], north.heightM[j]);
    }
    const place = { lat: middle.lat[k], lon: middle.lon[k] };
    relief.floorM[node] = Math.floor(lowestM);
    relief.topM[node] = Math.ceil(terrain.highestM(boxAround(place, NODE_REACH * frame.cellKm)));
    relief.zone[node] = middle.zone[k];
    relief.lat[node] = place.lat;
    relief.lon[node] = place.lon;
  }
}

/** Fills a band of the relief, and gives its highest ground. */
export const surveyRelief: Task<ReliefPlan, Band, number> = {
  name: 'air/surveyRelief',
  prepare(plan, terrain) {
    const { relief } = plan;
    const { columns, cellKm } = relief.frame;
    const longest = Math.max(1, Math.floor(STRAIGHT_KM / cellKm));
    const lines: Radial[] = [];
    return ({ first, end }) => {
      for (let y = first; y < end; y++) {
        for (const [west, east] of runsOf(plan, y)) {
          for (let x = west; x <= east; x += longest) {
            surveyPiece(relief, terrain, y, x, Math.min(x + longest - 1, east), lines);
          }
        }
      }
      return relief.topM.subarray(first * columns, end * columns).reduce((a, b) => Math.max(a, b), NO_GROUND);
    };
  },
};
