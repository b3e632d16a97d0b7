import { groupBy } from '../../common/lists.ts';
import { greatestBy } from '../../common/numbers.ts';
import { note } from '../../messages/notes.ts';
import { allOf, km, option, say } from '../../messages/values.ts';
import { FLUX_LIMIT_TYPE } from '../../radio/catalogue/satellites.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Satellite } from '../../study/schema/satellite.ts';
import { type ElementSet, orbitOfSets, perigeeKm, satelliteKey } from '../../study/space/sets.ts';
import { catalogueNumberOf } from '../../study/space/tle.ts';
import { quote } from '../../study/text/spelling.ts';
import type { Reading } from './reading.ts';

const MOST_NAMED = 5;
/** Lower down, the air ends an orbit within a few turns. */
const LOWEST_PERIGEE_KM = 100;

const wordsOf = (text: string): string =>
  ` ${text
    .toLowerCase()
    .match(/\p{L}+|\p{N}+|[^\s\p{L}\p{N}]/gu)
    ?.join(' ')} `;

/** A term is a catalogue number, or whole words of a name: "Iridium 6" is not Iridium 60. */
function isMeant({ name = '', number }: ElementSet, term: string): boolean {
  return /^\d+$/.test(term) ? catalogueNumberOf(term) === number : wordsOf(name).includes(wordsOf(term));
}

/** Those of a catalogue that the user asks for. */
function chosenOf(sets: ElementSet[], reading: Reading): ElementSet[] {
  const [only, without] = (['only', 'without'] as const).map((name) => {
    if (sets.length < 2 && reading.options[name] === undefined) return [];
    const terms = reading
      .choose(name, '', 'reason.whole-file')
      .split(',')
      .map((term) => term.trim())
      .filter(Boolean);
    const unmet = terms.find((term) => !sets.some((set) => isMeant(set, term)));
    if (unmet === undefined || sets.length === 0) return terms;
    if (name === 'only') throw reading.refusal(say('elements.no-match', { option: option(name), term: quote(unmet) }));
    reading.note('caution', 'elements.none-dropped', { term: quote(unmet) });
    return terms;
  });
  const isAmong = (set: ElementSet, terms: string[]): boolean => terms.some((term) => isMeant(set, term));
  return sets.filter((set) => (only.length === 0 || isAmong(set, only)) && !isAmong(set, without));
}

/** Adds a file's element sets: an entry for each satellite, or one for them all. */
export function addSatellites(all: ElementSet[], reading: Reading): void {
  const sets = chosenOf(all, reading);
  const bySatellite = [...groupBy(sets, satelliteKey).values()];
  const newest = bySatellite.map((own) => greatestBy(own.toReversed(), ({ epochMs }) => epochMs));
  const labelOf = ({ name, number }: ElementSet): string => name ?? number ?? reading.stem;
  const repeated = newest.filter((_, i) => bySatellite[i].length > 1);
  if (repeated.length > 0) {
    const names = allOf(repeated.map(labelOf), MOST_NAMED);
    reading.note('info', 'elements.newest-kept', { names, count: sets.length - newest.length });
  }
  const falling = newest.filter((set) => perigeeKm(set) < LOWEST_PERIGEE_KM);
  if (falling.length > 0) {
    const names = allOf(falling.map(labelOf), MOST_NAMED);
    reading.note('caution', 'elements.falling', { names, count: falling.length, height: km(LOWEST_PERIGEE_KM) });
  }

  const joint = reading.choose('constellation', '', 'reason.each-alone');
  const limit = joint ? LIMITS.constellation : LIMITS.satellites;
  if (newest.length > limit) throw reading.refusal(say('elements.too-many', { count: newest.length, limit }));
  const entries = joint
    ? [{ id: joint, name: joint.slice(0, 1000), orbit: orbitOfSets(newest) }]
    : newest.map((set) => ({ id: labelOf(set), ...(set.name && { name: set.name }), orbit: orbitOfSets([set]) }));
  addSatelliteEntries(newest.length > 0 ? entries : [], reading);
}

export function addSatelliteEntries(entries: Satellite[], reading: Reading): void {
  const { as, type } = reading.options;
  if (as) throw reading.refusal(say('elements.only-satellites', { option: option('as') }));
  reading.choose('type', FLUX_LIMIT_TYPE, 'reason.none-given');
  reading.result.satellites = entries.map((entry) => ({
    ...entry,
    id: reading.newId(entry.id),
    ...(type && { type }),
  }));
  const count = reading.result.satellites.filter((entry) => entry.type === undefined).length;
  if (count === 0) return;
  const message = note('caution', 'elements.no-type', { option: option('type') });
  reading.result.defaulted.push({ field: 'type', count, message });
}
