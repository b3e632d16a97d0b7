export const RAD_PER_DEG = Math.PI / 180;
export const DEG_PER_RAD = 180 / Math.PI;
export const FOOT_M = 0.3048;

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale + 0; // Adding zero turns −0 into 0.
}

/** The item with the greatest measure; of equals, the first. There must be one. */
export function greatestBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  let [best, most] = [items[0], -Infinity];
  for (const item of items) {
    const value = measure(item);
    if (!(value > most)) continue;
    best = item;
    most = value;
  }
  return best;
}

export function leastBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  return greatestBy(items, (item) => -measure(item));
}

/** An angle brought into 0 ≤ angle < 360. */
export function wrap360(angleDeg: number): number {
  return angleDeg - 360 * Math.floor(angleDeg / 360);
}

/** An angle brought into −180 ≤ angle < 180. */
export function wrap180(angleDeg: number): number {
  return angleDeg - 360 * Math.floor((angleDeg + 180) / 360);
}

/** The greatest measure of some items, or `floor` if that is more. Unlike a spread, it takes any number of them. */
export function maxOf<Item>(items: Iterable<Item>, measure: (item: Item) => number, floor = -Infinity): number {
  let most = floor;
  for (const item of items) most = Math.max(most, measure(item));
  return most;
}

export function minOf<Item>(items: Iterable<Item>, measure: (item: Item) => number, ceiling = Infinity): number {
  return -maxOf(items, (item) => -measure(item), -ceiling);
}

export function sumOf<Item>(items: Iterable<Item>, measure: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += measure(item);
  return sum;
}
