/** The check of each field of a study. It goes entry by entry, so it can stop early, and pass over those that are known. */
import { z } from 'zod';
import type { Steps } from '../../common/steps.ts';
import { say } from '../../messages/values.ts';
import { type Entry, LISTS, type ListName, listOf } from '../entries.ts';
import { LIMITS } from '../limits.ts';
import { type Study, studySchema } from '../schema/study.ts';
import { isObject, type JsonObject, MAX_NESTING } from '../text/json.ts';
import { type Fault, firstFaults, MOST_FAULTS } from './faults.ts';
import { LATER_STATION_FIELDS, LATER_STUDY_FIELDS, setAside } from './set-aside.ts';
import { respell, unwrap } from './spellings.ts';

export interface CheckedDraft {
  /** Sound only if there are no faults. */
  study: Study;
  /** The entries that were checked, which are copies, each with its index. */
  fresh: [list: ListName, index: number][];
  faults: Fault[];
}

const WITHOUT_ENTRIES = studySchema.extend(Object.fromEntries(LISTS.map((list) => [list, z.unknown()])));
const LONGEST: Partial<Record<ListName, number>> = LIMITS;

/** A study with its settings and the names of its lists respelt. */
export function respellOutline(value: unknown): unknown {
  return setAside(respell(value, WITHOUT_ENTRIES), LATER_STUDY_FIELDS);
}

function nestsBeyond(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levels === 0) return true;
  return (Array.isArray(value) ? value : Object.values(value)).some((item) => nestsBeyond(item, levels - 1));
}

/** What could be saved must be read again, and a file may nest only so deep. */
function depthFaults(holder: unknown, level: number): Fault[] {
  if (!isObject(holder) || !nestsBeyond(holder, MAX_NESTING - level + 1)) return [];
  const key = Object.keys(holder).find((one) => nestsBeyond(holder[one], MAX_NESTING - level)) ?? '';
  return [{ path: [key], cause: say('text.too-deep', { limit: MAX_NESTING }) }];
}

export function checkEntry(list: ListName, value: unknown): { entry: Entry; faults: Fault[] } {
  const { element } = unwrap(studySchema.shape[list]) as z.ZodArray;
  const respelt = respell(value, element);
  const { data, faults } = firstFaults(
    element,
    list === 'stations' ? setAside(respelt, LATER_STATION_FIELDS) : respelt,
  );
  return { entry: data as Entry, faults: faults.length > 0 ? faults : depthFaults(data, 3) };
}

/** The indexes of the items that are not the very entries of `known`. */
function freshIndexes(items: unknown[], known: unknown[]): number[] {
  let [start, end, endKnown] = [0, items.length, known.length];
  while (start < end && start < endKnown && items[start] === known[start]) start++;
  while (start < end && start < endKnown && items[end - 1] === known[endKnown - 1]) {
    end--;
    endKnown--;
  }
  const old = new Set(known.slice(start, endKnown));
  return Array.from({ length: end - start }, (_, i) => start + i).filter((i) => !old.has(items[i]));
}

/** `outline` comes from `respellOutline`. The entries that it shares with `before` are taken to be sound. */
export function* checkDraft(outline: JsonObject, before: Partial<Study> = {}): Steps<CheckedDraft> {
  const lists = LISTS.filter((list) => Array.isArray(outline[list]));
  const settings = { ...outline, ...Object.fromEntries(lists.map((list) => [list, []])) };
  const { data, faults } = firstFaults(studySchema, settings);
  faults.push(...depthFaults(settings, 1));
  const study = data as JsonObject;
  const fresh: CheckedDraft['fresh'] = [];
  for (const list of lists) {
    const items = outline[list] as unknown[];
    const limit = LONGEST[list] ?? Number.POSITIVE_INFINITY;
    if (items.length > limit) {
      faults.push({ path: [list], cause: say('fault.too-many', { count: items.length, limit }) });
      continue;
    }
    const indexes = items === before[list] ? [] : freshIndexes(items, listOf(before, list));
    const entries = indexes.length > 0 ? items.slice() : items;
    for (const index of indexes) {
      if (faults.length >= MOST_FAULTS) break;
      const checked = checkEntry(list, items[index]);
      entries[index] = checked.entry;
      fresh.push([list, index]);
      for (const { path, cause } of checked.faults) faults.push({ path: [list, index, ...path], cause });
      yield;
    }
    study[list] = entries;
  }
  return { study: study as Study, fresh, faults };
}
