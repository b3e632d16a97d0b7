/** Putting a file's stations into a register, in place of what it held. */

import { InputError } from '../../common/errors.ts';
import { groupBy } from '../../common/lists.ts';
import { say } from '../../messages/values.ts';
import { same } from '../edits/align.ts';
import { UniqueIds } from '../edits/ids.ts';
import { dependentsOf, withMentions } from '../edits/removal.ts';
import { listOf, mentionsIn, SHARING_LISTS, TERMINAL_LISTS } from '../entries.ts';
import type { Register } from '../schema/register.ts';
import type { Station, Study } from '../schema/study.ts';
import { quote } from '../text/spelling.ts';
import { type Correction, corrected, correctionOf, stillFacing } from './corrections.ts';
import { withFields, withRegister } from './edits.ts';
import { fieldsOf, filedOf, isCorrected } from './filed.ts';
import { type Matches, matchesOf } from './match.ts';
import { membersOf, registersOf } from './members.ts';

export interface Edition {
  /** What is left out stays as the register had it. */
  register: Register;
  stations: Station[];
  /** What the file calls a station, by its id, where that is not the id itself. */
  keys?: Record<string, string>;
  /** By default a correction stays, unless the file has itself changed that field. */
  corrections?: 'keep' | 'drop';
}

export interface Replacement {
  study: Study;
  register: Register;
  /** The register as it was, if there was one. */
  previous?: Register;
  added: Station[];
  changed: [before: Station, after: Station][];
  dropped: Station[];
  unchanged: number;
  corrections: Correction[];
  /** Dropped stations that an analysis cannot do without. They stay in the study, outside the register. */
  spared: Station[];
  /** How many stations that were in no register are the file's own, and so have joined it. */
  adopted: number;
  /** How many of the last file's stations the user had deleted. */
  deleted: number;
  /** The file's ids have passed from one station to another, and so were not trusted. */
  renumbered: boolean;
}

export function withEdition(study: Study, { register: given, stations, keys = {}, corrections }: Edition): Replacement {
  const { id } = given;
  const previous = registersOf(study).find((one) => one.id === id);
  const terminals = [...TERMINAL_LISTS, ...SHARING_LISTS].flatMap((list) => listOf(study, list));
  if (terminals.some((one) => one.id === id)) throw new InputError(say('register.id-taken', { id: quote(id) }));
  const keyOf = (station: Station): string => (Object.hasOwn(keys, station.id) ? keys[station.id] : station.id);

  const members = membersOf(study, id);
  const { known, renumbered } = predecessorsOf(stations, members, membersOf(study, undefined), keyOf);
  const free = new UniqueIds([...terminals, ...registersOf(study), given]);
  const ids = new Map(stations.map((one, j) => [one.id, known[j]?.id ?? free.take(one.id)]));

  const filed = stations.map((station): Station => {
    const asFiled: Station = { ...station, id: ids.get(station.id) as string, register: id };
    if (station.partner !== undefined) asFiled.partner = ids.get(station.partner) ?? station.partner;
    asFiled.fileDigest = filedOf(asFiled, keyOf(station));
    return asFiled;
  });
  const { successors, ...found } = succession(known, filed, corrections !== 'drop');

  const dropped = members.filter((one) => !successors.has(one));
  const gone = new Map(dropped.map((one) => [one.id, undefined]));
  const needed = new Set(
    dependentsOf(study, gone).flatMap((analysis) => mentionsIn('analyses', analysis).flatMap((one) => one.ids)),
  );
  const spared = dropped.filter((one) => needed.has(one.id));
  for (const one of spared) {
    gone.delete(one.id);
    successors.set(one, withFields(one, {}, ['register']));
  }
  for (const before of dropped)
    if (gone.has(before.id) && isCorrected(before)) found.corrections.push({ before, kept: [], overruled: [] });

  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const register = { ...previous, ...Object.fromEntries(stated), id, count: stations.length };
  const after: Study = {
    ...withRegister(study, register),
    stations: study.stations
      .flatMap((one) => successors.get(one) ?? (one.register === id ? [] : one))
      .concat(found.added),
  };
  const adopted = known.filter((one) => one && one.register !== id).length;
  return {
    ...{ study: gone.size > 0 ? withMentions(after, 'terminals', gone) : after, register, previous },
    ...{ ...found, dropped, spared, adopted, renumbered },
    unchanged: stations.length - found.added.length - found.changed.length - adopted,
    deleted: Math.max(0, (previous?.count ?? 0) - members.filter(({ fileDigest }) => fileDigest).length),
  };
}

/** For each station of a file, the member that it is, or else a station outside any register that it is. */
function predecessorsOf(
  stations: Station[],
  members: Station[],
  outside: Station[],
  keyOf: (station: Station) => string,
): { known: (Station | undefined)[]; renumbered: boolean } {
  const matched = (older: Station[], newer: Station[], mayHaveMoved: boolean): Matches =>
    matchesOf(
      older.map((one) => one.fileDigest ?? filedOf(one, keyOf(one))),
      older.length > 0 ? newer.map((one) => filedOf(one, keyOf(one))) : [],
      mayHaveMoved,
    );
  const { indexes, renumbered } = matched(members, stations, true);
  // One that was spared keeps its digest. It may be from another register, whose keys mean something else.
  const spared = outside.filter(({ fileDigest }) => fileDigest);
  const unknown = stations.filter((_, j) => !members[indexes[j]]);
  const returned = Array.from(matched(spared, unknown, false).indexes, (i) => spared[i]).reverse();
  const twinOf = twinsAmong(outside.filter(({ fileDigest }) => !fileDigest));
  return { known: stations.map((one, j) => members[indexes[j]] ?? returned.pop() ?? twinOf(one)), renumbered };
}

/** What each `known` station becomes, now that its file gives it as in `filed`. */
function succession(
  known: (Station | undefined)[],
  filed: Station[],
  keep: boolean,
): Pick<Replacement, 'added' | 'changed' | 'corrections'> & { successors: Map<Station, Station> } {
  const indexOf = new Map(known.some((one) => one && isCorrected(one)) ? filed.map(({ id }, j) => [id, j]) : []);
  const farOf = ({ partner }: Station): number => indexOf.get(partner ?? '') ?? -1;
  const corrections = known.map((before, j) =>
    before && isCorrected(before) ? correctionOf(before, filed[j], keep, !known[farOf(filed[j])]) : undefined,
  );
  const merged = corrections.map((correction, j) => (correction ? corrected(correction, filed[j]) : filed[j]));
  const changed: Replacement['changed'] = [];
  const successors = new Map<Station, Station>();
  for (const [j, before] of known.entries()) {
    if (!before) continue;
    const [correction, far] = [corrections[j], farOf(merged[j])];
    const after =
      correction && far >= 0 ? stillFacing(correction, [filed[j], filed[far]], [merged[j], merged[far]]) : merged[j];
    if (before.register === after.register && !same(contentOf(before), contentOf(after))) changed.push([before, after]);
    successors.set(before, same(before, after) ? before : after);
  }
  return {
    added: filed.filter((_, j) => !known[j]),
    changed,
    corrections: corrections.flatMap((one) => (one && one.kept.length + one.overruled.length > 0 ? one : [])),
    successors,
  };
}

function contentOf(station: Station): Partial<Station> {
  return Object.fromEntries(fieldsOf(station).map((name) => [name, station[name]]));
}

/** Gives, once each, a station that is the same as another but for its id. An earlier import of the file left such. */
function twinsAmong(stations: Station[]): (station: Station) => Station | undefined {
  const byPlace = groupBy(stations, ({ lat, lon }) => `${lat} ${lon}`);
  const figures = (one: Station): object => ({ ...contentOf(one), partner: undefined, country: undefined });
  return (station) => {
    const there = byPlace.get(`${station.lat} ${station.lon}`) ?? [];
    const index = there.findIndex((one) => same(figures(one), figures(station)));
    return index < 0 ? undefined : there.splice(index, 1)[0];
  };
}
