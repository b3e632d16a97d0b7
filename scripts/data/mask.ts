import type { Position } from 'geojson';
import { KM_PER_DEG } from '../../common/earth.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import { COAST_SIZE } from '../../terrain/cell.ts';

export const WIDTH = 360 * COAST_SIZE;
const HEIGHT = 180 * COAST_SIZE;
const PIXEL_KM = KM_PER_DEG / COAST_SIZE;
/** How far the true shore may lie from an outline. */
export const SHORE_KM = 1.5;
/** P.452 §3.2.1. */
export const COASTAL_KM = 50;

/** For each row of the world's mask, the stretches inside polygons, each as a first and an end column. */
export function spansByRow(polygons: Position[][][]): [number, number][][] {
  const spans: [number, number][][] = Array.from({ length: HEIGHT }, () => []);
  for (const polygon of polygons) {
    const crossings = new Map<number, number[]>();
    for (const ring of polygon) {
      for (let i = 1; i < ring.length; i++) {
        const [x0, x1] = [ring[i - 1], ring[i]].map(([lon]) => (lon + 180) * COAST_SIZE);
        const [y0, y1] = [ring[i - 1], ring[i]].map(([, lat]) => (90 - lat) * COAST_SIZE - 0.5);
        for (let row = Math.ceil(Math.min(y0, y1)); row < Math.max(y0, y1); row++) {
          if (!crossings.has(row + 0)) crossings.set(row + 0, []);
          crossings.get(row + 0)?.push(Math.round(x0 + ((row - y0) * (x1 - x0)) / (y1 - y0)));
        }
      }
    }
    for (const [row, columns] of crossings) {
      columns.sort((a, b) => a - b);
      for (let i = 0; i < columns.length; i += 2) spans[row].push([columns[i], columns[i + 1]]);
    }
  }
  return spans;
}

/** Gives `kind` to the pixels of a row that lie within `reachKm` of `water`, which has each row's spans end to end. */
export function paint(line: Uint8Array, row: number, water: number[][], reachKm: number, kind: number): void {
  const columnKm = PIXEL_KM * Math.cos((90 - (row + 0.5) / COAST_SIZE) * RAD_PER_DEG);
  const reach = Math.floor(reachKm / PIXEL_KM);
  const spans: number[] = [];
  const add = (first: number, end: number): number => spans.push(Math.max(first, 0) * 2 ** 17 + Math.min(end, WIDTH));
  for (let other = Math.max(0, row - reach); other <= Math.min(HEIGHT - 1, row + reach); other++) {
    const wider = Math.floor(Math.sqrt(reachKm ** 2 - ((other - row) * PIXEL_KM) ** 2) / columnKm);
    for (let i = 0; i < water[other].length; i += 2) {
      const [first, end] = [water[other][i] - wider, water[other][i + 1] + wider];
      add(first, end);
      if (first < 0) add(first + WIDTH, WIDTH);
      if (end > WIDTH) add(0, end - WIDTH);
    }
  }
  let reached = 0;
  for (const span of Float64Array.from(spans).sort()) {
    const end = span % 2 ** 17;
    if (end > reached) line.fill(kind, Math.max(reached, Math.floor(span / 2 ** 17)), end);
    reached = Math.max(reached, end);
  }
}

/** The counterpart of `unpackMask`. */
function packMask(mask: Buffer): Uint8Array {
  if (mask.subarray(1).equals(mask.subarray(0, -1))) return Uint8Array.of(mask[0]);
  const runs: number[] = [];
  for (let at = 0; at < mask.length; at++) {
    const change = mask[at] ^ (at < COAST_SIZE ? 0 : mask[at - COAST_SIZE]);
    if (at > 0 && runs[runs.length - 2] === change && runs[runs.length - 1] < 255) runs[runs.length - 1]++;
    else runs.push(change, 1);
  }
  return Uint8Array.from(runs);
}

/** The packed masks of the 360 cells of a band of latitude, from the west. */
export function packBand(south: number, paintRow: (line: Uint8Array, row: number) => void): Uint8Array[] {
  const lines = Array.from({ length: COAST_SIZE }, (_, i) => {
    const line = new Uint8Array(WIDTH);
    paintRow(line, (89 - south) * COAST_SIZE + i);
    return line;
  });
  return Array.from({ length: 360 }, (_, i) =>
    packMask(Buffer.concat(lines.map((line) => line.subarray(i * COAST_SIZE, (i + 1) * COAST_SIZE)))),
  );
}
