import { batch } from '@preact/signals';
import { allOf, entry as named, say, sentences } from '../../messages/values.ts';
import { lostAnalyses, usersOf, without } from '../../study/edits/removal.ts';
import { type EntryKey, listOf, referenceTo, spaceOf } from '../../study/entries.ts';
import { analysisTitle } from '../kinds/index.ts';
import { announceEdit } from './announce.ts';
import { notify } from './notices.ts';
import { edit, study } from './study.ts';
import { nameOf } from './terminals.ts';
import { select } from './view.ts';

const MOST_NAMED = 3;

/** Deletes an entry and what depends on it, unless others take their figures from it. */
export function remove(target: EntryKey, title?: string): void {
  const entry = listOf(study.peek(), target.list).find(({ id }) => id === target.id);
  if (!entry) return;
  const name = title ?? nameOf(entry);
  const users = usersOf(study.peek(), target).map(referenceTo);
  if (users.length > 0) {
    notify({ text: say('edits.in-use', { name, users: allOf(users, MOST_NAMED), count: users.length }) });
    return;
  }
  const freed = [...study.peek().tracks, ...study.peek().areas]
    .filter(
      ({ servedBy }) => spaceOf(target.list) === 'terminals' && servedBy?.length === 1 && servedBy[0] === target.id,
    )
    .map(({ id }) => named(id));
  const whole = study.peek();
  batch(() => {
    edit((before) => without(before, target));
    select(undefined);
  });
  const flights = allOf(freed, MOST_NAMED);
  const deleted = freed.length > 0 ? say('edits.last-server', { name, flights }) : say('page.deleted', { name });
  // An entry's panel lists its own analyses, but neither a register's nor the sweeps that name it.
  const lost = lostAnalyses(whole, study.peek()).filter(
    (one) => target.list === 'registers' || (one.kind === 'sweep' && one !== entry),
  );
  const titles = lost.map((one) => analysisTitle(one, whole));
  const went = say('register.analyses-removed', { count: lost.length, analyses: allOf(titles, MOST_NAMED) });
  announceEdit(lost.length > 0 ? sentences(deleted, went) : deleted);
}
