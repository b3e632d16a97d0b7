import { GIVEN, STANDARD } from '../../common/terrain-files.ts';
import { RELIEF_SPACING_M } from './source.ts';

/** Spacings within this ratio count as equal, such as 30 m and 1″. */
const ALIKE = 1.1;

export interface Ranked {
  /** The id of an added file, or `GIVEN`, or `STANDARD`. */
  layer: string;
  spacingM: number;
}

function staysAbove(placed: Ranked, added: Ranked): boolean {
  if (placed.layer === added.layer) return true;
  return placed.layer === GIVEN ? placed.spacingM <= ALIKE * added.spacingM : ALIKE * placed.spacingM < added.spacingM;
}

/**
 * Best first. The layers in `order` keep it. Each other goes just below the last one that is finer, so it never hides
 * one. Between equals a given path wins, and then the later of `items`.
 */
export function ranked<Item extends Ranked>(items: Item[], order: string[]): Item[] {
  const list = order.flatMap((id) => items.filter(({ layer }) => layer === id));
  for (const item of items.filter(({ layer }) => !order.includes(layer)))
    list.splice(list.findLastIndex((placed) => staysAbove(placed, item)) + 1, 0, item);
  return list;
}

/** An added file that is coarser even than the relief is used only if the user has put it above the downloads. */
export function yieldsToRelief({ layer, spacingM }: Ranked, order: string[]): boolean {
  const isPutFirst = order.slice(0, order.indexOf(STANDARD)).includes(layer);
  return !isPutFirst && spacingM > ALIKE * RELIEF_SPACING_M;
}

/** An order that may have been chosen with no paths given. They then stand just above the downloads. */
export function wholeOrder(chosen: string[]): string[] {
  const order = [...new Set([...chosen, STANDARD])];
  return order.includes(GIVEN) ? order : order.toSpliced(order.indexOf(STANDARD), 0, GIVEN);
}
