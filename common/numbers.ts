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
    if (value > most) [best, most] = [item, value];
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
