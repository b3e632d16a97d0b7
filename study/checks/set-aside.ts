/** The first release kept any field that it did not know. A user's field that has since got a meaning must still open. */
import { isObject } from '../text/json.ts';

type Fits = Record<string, (value: unknown) => boolean>;

const isPlain = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

export const LATER_STATION_FIELDS: Fits = { country: isPlain, register: isPlain, fileDigest: isPlain };
/** A list of entries, one of which has one of some fields. */
const isListWith =
  (...fields: string[]): Fits[string] =>
  (value) =>
    Array.isArray(value) &&
    value.every((one) => isObject(one) && 'id' in one) &&
    (value.length === 0 || value.some((one) => fields.some((field) => field in one)));

export const LATER_STUDY_FIELDS: Fits = {
  registers: isListWith('id'),
  satellites: isListWith('type', 'orbit'),
  deployments: isListWith('type', 'geometry'),
};

/** Renames each field that cannot be ours, as `country` to `ownCountry`. It is then kept, like any unknown field. */
export function setAside(holder: unknown, fields: Fits): unknown {
  if (!isObject(holder)) return holder;
  let result = holder;
  for (const name in fields) {
    if (holder[name] === undefined || holder[name] === null || fields[name](holder[name])) continue;
    const { [name]: value, ...rest } = result;
    let own = `own${name[0].toUpperCase()}${name.slice(1)}`;
    while (own in rest) own += '_';
    result = { ...rest, [own]: value };
  }
  return result;
}
