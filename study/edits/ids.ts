/** Ids for new entries. None is given out twice, so an id means one thing in all of a study's history and exports. */
import { LISTS, listOf } from '../entries.ts';
import { setIn } from '../paths.ts';
import type { Study } from '../schema/study.ts';
import { align, same } from './align.ts';

const NOUNS = ['gdt', 'station', 'flight', 'area', 'road', 'sites', 'satellite', 'deployment', 'type'] as const;
export type Noun = (typeof NOUNS)[number];

const NUMBERED = new RegExp(`^(${NOUNS.join('|')})-(\\d{1,9})$`);
const LONGEST_STEM = 190;

function numberedId(id: string): { noun: string; number: number } | undefined {
  const [, noun, digits] = NUMBERED.exec(id) ?? [];
  return noun === undefined ? undefined : { noun, number: Number(digits) };
}

function usedIds(study: Study): string[] {
  return (study.retiredIds ?? []).concat(...LISTS.map((list) => listOf(study, list).map(({ id }) => id)));
}

/** For the id `noun-number`: above that of every such entry, present or deleted. */
export function nextNumber(study: Study, noun: string): number {
  let highest = 0;
  for (const id of usedIds(study)) {
    const numbered = id.startsWith(noun) ? numberedId(id) : undefined;
    if (numbered?.noun === noun) highest = Math.max(highest, numbered.number);
  }
  return highest + 1;
}

/** Hands out ids that differ from each other: `mast`, `mast-2`, `mast-3`. */
export class UniqueIds {
  private readonly lastNumber = new Map<string, number>();

  constructor(taken: readonly { id: string }[] = []) {
    for (const { id } of taken) this.lastNumber.set(id, 1);
  }

  take(wanted: string): string {
    let id = wanted;
    let number = this.lastNumber.get(wanted) ?? 1;
    while (this.lastNumber.has(id)) id = `${wanted.slice(0, LONGEST_STEM)}-${++number}`;
    this.lastNumber.set(id, 1).set(wanted, number);
    return id;
  }
}

/** An id for a new analysis. */
export function freeId(study: Study, wanted: string): string {
  const retired = (study.retiredIds ?? []).map((id) => ({ id }));
  return new UniqueIds([...study.analyses, ...retired]).take(wanted.slice(0, LONGEST_STEM));
}

/** Gives other ids in place of those that clash, such that none of the studies has used them. */
export function replacementIds(...studies: Study[]): (id: string) => string {
  const ids = new UniqueIds(studies.flatMap(usedIds).map((id) => ({ id })));
  const next = new Map<string, number>();
  return (id) => {
    const noun = numberedId(id)?.noun;
    if (noun === undefined) return ids.take(id);
    const number = next.get(noun) ?? Math.max(...studies.map((study) => nextNumber(study, noun)));
    next.set(noun, number + 1);
    return `${noun}-${number}`;
  };
}

/**
 * `after`, with the ids that it lacks of the study `before` it among its `retiredIds`. Only those count that the page
 * could give out again, and of `gdt-1` and `gdt-2` the second stands for both.
 */
export function withRetiredIds(after: Study, before: Study): Study {
  const ids = new Set([after, before].flatMap(({ retiredIds = [] }) => retiredIds));
  for (const list of LISTS) {
    const [old, now] = [listOf(before, list), listOf(after, list)];
    const { removed, added } = align(old, now);
    for (const i of removed) if (list === 'analyses' || numberedId(old[i].id)) ids.add(old[i].id);
    // It is back, as by an undo.
    for (const j of added) ids.delete(now[j].id);
  }
  const highest = new Map<string, number>();
  for (const { noun, number } of [...ids].flatMap((id) => numberedId(id) ?? []))
    highest.set(noun, Math.max(highest.get(noun) ?? 0, number));
  const kept = [...ids].filter((id) => {
    const numbered = numberedId(id);
    return !numbered || numbered.number === highest.get(numbered.noun);
  });
  if (same(kept, after.retiredIds ?? [])) return after;
  return setIn(after, ['retiredIds'], kept.length > 0 ? kept : undefined);
}
