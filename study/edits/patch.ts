/** An edit as it travels: a JSON Patch (RFC 6902). */
import { applyPatch, type Operation, Pointer } from 'rfc6902';
import { InputError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import { type Entry, isList } from '../entries.ts';
import type { Path } from '../paths.ts';
import type { Study } from '../schema/study.ts';
import { isObject, type JsonObject } from '../text/json.ts';
import { align, keysOf, same } from './align.ts';

/** Without `copy`, by which a short patch could fill the memory, and `move`, which `remove` and `add` can do. */
export type Patch = Exclude<Operation, { op: 'copy' | 'move' }>[];

/** Each insertion or removal shifts the rest of a list, so past this many the list is sent whole. */
const MOST_SHIFTS = 1000;

const pointer = (path: Path): string => new Pointer(['', ...path.map(String)]).toString();

/** The library's own comparison reads every entry, and takes the square of a list's length. */
export function patchBetween(before: Study, after: Study): Patch {
  const patch: Patch = [];
  const remove = (path: Path): number => patch.push({ op: 'remove', path: pointer(path) });
  const put = (op: 'add' | 'replace', path: Path, value: unknown): number =>
    patch.push({ op, path: pointer(path), value });

  function compare(old: unknown, now: unknown, path: Path): void {
    if (old === now) return;
    if (now === undefined) remove(path);
    else if (old === undefined) put('add', path, now);
    else if (isObject(old) && isObject(now))
      for (const key of keysOf(old, now)) compare(old[key], now[key], [...path, key]);
    else if (!Array.isArray(old) || !Array.isArray(now)) put('replace', path, now);
    else if (path.length === 1 && isList(path[0])) compareEntries(old, now, path);
    else compareItems(old, now, path);
  }

  function compareEntries(old: Entry[], now: Entry[], path: Path): void {
    const { changed, removed, added, reordered } = align(old, now);
    const kept = old.length - removed.length;
    const shifts = removed.length + added.filter((j, earlier) => j - earlier < kept).length;
    if (reordered || shifts > MOST_SHIFTS) return void put('replace', path, now);
    for (const [i, j] of changed) compare(old[i], now[j], [...path, i]);
    for (const i of removed.toReversed()) remove([...path, i]);
    for (const j of added) put('add', [...path, j], now[j]);
  }

  function compareItems(old: unknown[], now: unknown[], path: Path): void {
    if (old.length === now.length) {
      const changed = [...old.keys()].filter((i) => !same(old[i], now[i]));
      if (changed.length > MOST_SHIFTS) put('replace', path, now);
      else for (const i of changed) compare(old[i], now[i], [...path, i]);
      return;
    }
    let [start, endOld, endNow] = [0, old.length, now.length];
    while (start < endOld && start < endNow && same(old[start], now[start])) start++;
    while (start < endOld && start < endNow && same(old[endOld - 1], now[endNow - 1])) {
      endOld--;
      endNow--;
    }
    if (endOld + endNow - 2 * start > MOST_SHIFTS) return void put('replace', path, now);
    for (let i = endOld - 1; i >= start; i--) remove([...path, i]);
    for (let i = start; i < endNow; i++) put('add', [...path, i], now[i]);
  }

  compare(before, after, []);
  return patch;
}

/** A copy that shares all that the patch leaves alone. It is not checked: `parseEdited` does that. */
export function patched(study: Study, patch: Patch): Study {
  if (patch.length === 0) return study;
  const root = { ...study };
  const copies = new Set<unknown>();
  for (const [index, operation] of patch.entries()) {
    // The library works in place, so it gets copies of the objects on the way.
    const [, ...steps] = Pointer.fromJSON(operation.path).tokens;
    let holder: unknown = root;
    for (const step of steps.slice(0, -1)) holder = ownCopy(holder, step, copies);
    const last = steps.at(-1) ?? '';
    const reachable = isObject(holder) ? last !== '__proto__' : Array.isArray(holder) && /^(0|[1-9]\d*|-)$/.test(last);
    const failure = !reachable || (last === '-' && operation.op !== 'add') || applyPatch(root, [operation])[0];
    if (failure) {
      const code = failure !== true && failure.name === 'TestError' ? 'edits.failed-test' : 'edits.bad-patch';
      throw new InputError(say(code, { number: index + 1, path: operation.path }), ['patch', index, 'path']);
    }
  }
  return root;
}

function ownCopy(holder: unknown, step: string, copies: Set<unknown>): unknown {
  if (typeof holder !== 'object' || holder === null || !Object.hasOwn(holder, step)) return undefined;
  const child = (holder as JsonObject)[step];
  if (typeof child !== 'object' || child === null || copies.has(child)) return child;
  const copy = Array.isArray(child) ? child.slice() : { ...child };
  copies.add(copy);
  (holder as JsonObject)[step] = copy;
  return copy;
}
