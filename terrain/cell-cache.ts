import { LRUCache } from 'lru-cache';
import { type Corner, cellKey, type Mask } from './cell.ts';
import { coastOf } from './coast.ts';
import { type Composed, compose, digestOf } from './compose.ts';
import type { Source } from './sources/source.ts';

export interface CachedCell extends Composed {
  digest(): string;
}

/** What one cell is made from. */
export interface CellPlan {
  corner: Corner;
  /** Best first. */
  sources: Source[];
  thinning: number;
  /** Of its heights before thinning. */
  bytes: number;
}

const THINNINGS = [1, 2, 3, 4, 6, 8, 12, 24, 48];
/** A grid's pyramid and summits take this much again. */
const WITH_INDEX = 1.25;

export async function planCell(corner: Corner, candidates: Source[]): Promise<CellPlan> {
  let bytes = 0;
  for (const source of candidates) {
    const size = await source.measure(corner);
    bytes += size?.bytes ?? 0;
    if (size?.whole) break;
  }
  return { corner: { south: corner.south, west: corner.west }, sources: candidates, thinning: 1, bytes };
}

/**
 * Thins `plans`, which come nearest first, until they fit in `budgetBytes`. The largest go first and of those the
 * farthest, but the nearest four, which may all meet at the site, go only as a last resort.
 */
export function thinToFit(plans: CellPlan[], budgetBytes: number): void {
  const bytesOf = ({ bytes, thinning }: CellPlan): number => (WITH_INDEX * bytes) / thinning ** 2;
  const urgency = (plan: CellPlan, i: number): number => bytesOf(plan) * (i < 4 ? 1 : 16 + (48 * i) / plans.length);
  let total = plans.reduce((sum, plan) => sum + bytesOf(plan), 0);
  while (total > budgetBytes) {
    let [next, most] = [-1, 0];
    plans.forEach((plan, i) => {
      if (plan.thinning !== THINNINGS.at(-1) && urgency(plan, i) > most) [next, most] = [i, urgency(plan, i)];
    });
    if (next < 0) return;
    total -= bytesOf(plans[next]);
    plans[next].thinning = THINNINGS[THINNINGS.indexOf(plans[next].thinning) + 1];
    total += bytesOf(plans[next]);
  }
}

function sizeOf({ cell }: Composed): number {
  const maskBytes = (classes: Mask['classes'] = 0): number => (typeof classes === 'number' ? 0 : classes.length);
  return [cell.tile, ...cell.patches].reduce(
    (sum, grid) => sum + grid.heights.byteLength + grid.index.byteLength,
    maskBytes(cell.coast.classes) + maskBytes(cell.coast.lakes?.classes),
  );
}

/** The decoded cells, in memory that the workers share. The least recently used go first. */
export class CellCache {
  readonly #cells: LRUCache<string, CachedCell>;
  readonly #underWay = new Map<string, Promise<CachedCell>>();

  constructor(maxSize: number) {
    this.#cells = new LRUCache({ maxSize: Math.ceil(maxSize), sizeCalculation: (cell: CachedCell) => sizeOf(cell) });
  }

  async get({ corner, sources, thinning }: CellPlan): Promise<CachedCell> {
    const key = [cellKey(corner.south, corner.west), thinning, ...sources.map(({ stamp }) => stamp)].join();
    const known = this.#cells.get(key) ?? this.#underWay.get(key);
    if (known) return known;
    const making = compose(corner, coastOf(corner), sources, thinning)
      .then((composed) => {
        let digest: string | undefined;
        const cached = { ...composed, digest: () => (digest ??= digestOf(composed.cell)) };
        this.#cells.set(key, cached);
        return cached;
      })
      .finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, making);
    return making;
  }
}
