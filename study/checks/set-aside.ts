/** The first release kept any field that it did not know. A user's field that has since got a meaning must still open. */
import { CATALOGUE } from '../../radio/catalogue/index.ts';
import { ORBIT_FORMS } from '../space/orbit-faults.ts';
import { isObject, type JsonObject } from '../text/json.ts';
import { nearestTo } from '../text/spelling.ts';

type Fits = Record<string, (value: unknown, holder: JsonObject) => boolean>;

const isPlain = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

export const LATER_STATION_FIELDS: Fits = { country: isPlain, register: isPlain, fileDigest: isPlain };

const itemsOf = (list: unknown): JsonObject[] => (Array.isArray(list) ? list.filter(isObject) : []);

const isListOfEntries = (value: unknown): value is JsonObject[] =>
  Array.isArray(value) && value.every((one) => isObject(one) && 'id' in one);

/** A misspelt one counts, so that it is refused as such. */
function hasKnownType({ type }: JsonObject, study: JsonObject): boolean {
  const known = [...CATALOGUE.keys(), ...itemsOf(study.types).map(({ id }) => String(id))];
  return typeof type === 'string' && (known.includes(type) || nearestTo(type, known) !== undefined);
}

function isSatellite(entry: JsonObject, study: JsonObject): boolean {
  const { orbit } = entry;
  if (!isObject(orbit)) return !orbit && hasKnownType(entry, study);
  return Object.keys(orbit).length === 0 || ORBIT_FORMS.some((form) => form in orbit) || hasKnownType(entry, study);
}

function isDeployment(entry: JsonObject, study: JsonObject): boolean {
  return isObject(entry.geometry) && ('count' in entry || 'densityPerKm2' in entry || hasKnownType(entry, study));
}

/** A list of entries, one of which is plainly ours. The first release had no statistics, so with those any is. */
const isListWith =
  (isOurs: (entry: JsonObject, study: JsonObject) => boolean): Fits[string] =>
  (value, study) =>
    isListOfEntries(value) &&
    (value.length === 0 ||
      value.some((entry) => isOurs(entry, study)) ||
      itemsOf(study.analyses).some(({ kind }) => kind === 'statistics'));

export const LATER_STUDY_FIELDS: Fits = {
  registers: isListOfEntries,
  satellites: isListWith(isSatellite),
  deployments: isListWith(isDeployment),
};

/** Renames each field that cannot be ours, as `country` to `ownCountry`. It is then kept, like any unknown field. */
export function setAside(holder: unknown, fields: Fits): unknown {
  if (!isObject(holder)) return holder;
  let result = holder;
  for (const name in fields) {
    if (holder[name] === undefined || holder[name] === null || fields[name](holder[name], holder)) continue;
    const { [name]: value, ...rest } = result;
    let own = `own${name[0].toUpperCase()}${name.slice(1)}`;
    while (own in rest) own += '_';
    result = { ...rest, [own]: value };
  }
  return result;
}
