/** Changing a register, or many of its stations at once. */
import { InputError } from '../../common/errors.ts';
import { joined, say, sentences } from '../../messages/values.ts';
import type { Register } from '../schema/register.ts';
import type { Station, Study } from '../schema/study.ts';
import { quote, suggestion } from '../text/spelling.ts';
import { registersOf } from './members.ts';

export function findRegister(study: Study, id: string): Register {
  const registers = registersOf(study);
  const found = registers.find((one) => one.id === id);
  if (found) return found;
  const ids = registers.map((one) => one.id);
  const known = ids.length > 0 ? joined(ids.map(quote), ', ') : say('none');
  throw new InputError(sentences(say('register.unknown', { id: quote(id), known }), suggestion(id, ids)));
}

/** A study with a register put in its list, in place of any with its id. Fields that are undefined are left out. */
export function withRegister(study: Study, register: Register): Study {
  const { registers = [] } = study;
  const stated = Object.fromEntries(Object.entries(register).filter(([, value]) => value !== undefined)) as Register;
  const index = registers.findIndex(({ id }) => id === register.id);
  return { ...study, registers: index < 0 ? [...registers, stated] : registers.with(index, stated) };
}

/** What one end sends, the other receives. */
const AT_FAR_END: Record<string, string> = { txFrequencyGHz: 'rxFrequencyGHz', rxFrequencyGHz: 'txFrequencyGHz' };

/** The stations that are at the other end of a hop from some, and are not among them. */
export function farEndsOf(stations: Station[], ids: ReadonlySet<string>): Set<string> {
  const ends = new Set<string>();
  for (const { id, partner } of stations)
    if (partner !== undefined && ids.has(id) !== ids.has(partner)) ends.add(ids.has(id) ? partner : id);
  return ends;
}

/** Sets fields of many stations, and mirrors that at `farEnds`. An undefined value empties its field. */
export function withFieldsSet(
  study: Study,
  ids: ReadonlySet<string>,
  fields: Partial<Station>,
  farEnds: ReadonlySet<string> = new Set(),
): Study {
  const mirrored = Object.fromEntries(Object.entries(fields).map(([name, value]) => [AT_FAR_END[name] ?? name, value]));
  const stations = study.stations.map((station) => {
    const change = ids.has(station.id) ? fields : farEnds.has(station.id) ? mirrored : {};
    const names = Object.keys(change).filter((name) => station[name] !== change[name]);
    return names.length > 0 ? withFields(station, change, names) : station;
  });
  return { ...study, stations };
}

/** A station with some fields of another, which may leave them out. */
export function withFields(station: Station, from: Partial<Station>, names: string[]): Station {
  const changed = { ...station };
  for (const name of names) {
    if (from[name] === undefined) delete changed[name];
    else changed[name] = from[name];
  }
  return changed;
}
