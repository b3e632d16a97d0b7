/**
 * What a register's file said of a station, as a short digest of each field. It is kept in the station's `fileDigest`, so a
 * correction shows however it was made. Stored studies hold these digests, so they must never be computed otherwise.
 */
import type { Station } from '../schema/study.ts';
import { isObject } from '../text/json.ts';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.';
const [NAME_LENGTH, VALUE_LENGTH] = [2, 4];
const FIELD_LENGTH = NAME_LENGTH + VALUE_LENGTH;
/** Among 100,000 keys, digests as short as a value's would often meet by chance. */
const HEAD_LENGTH = 2 * VALUE_LENGTH;
const NO_KEY = '-';
const BOOKKEEPING = new Set(['id', 'register', 'fileDigest']);

const nameDigests = new Map<string, string>();

/** FNV-1a with a final mix. It must run in a browser without waiting, and is no defence against a forger. */
export function shortDigest(text: string, length: number): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  hash ^= hash >>> 13;
  let digest = '';
  for (let i = 0; i < length; i++) digest += DIGITS[(hash >>> (6 * i)) & 63];
  return digest;
}

function nameDigest(name: string): string {
  const digest = nameDigests.get(name) ?? shortDigest(name, NAME_LENGTH);
  nameDigests.set(name, digest);
  return digest;
}

function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (!isObject(value)) return String(value);
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys.sort().map((key) => `${key}:${canonical(value[key])}`)}}`;
}

/** Empty for a field that is left out. */
export function valueDigest(value: unknown): string {
  return value === undefined ? '' : shortDigest(canonical(value), VALUE_LENGTH);
}

/** The fields that say something of the station itself. */
export function fieldsOf(station: Station): string[] {
  return Object.keys(station).filter((name) => !BOOKKEEPING.has(name) && station[name] !== undefined);
}

function fieldDigests(station: Station): string[] {
  return fieldsOf(station)
    .sort()
    .map((name) => nameDigest(name) + valueDigest(station[name]));
}

/** `key` is what the file calls the station, which several may share. It is empty if the file calls it nothing. */
export function filedOf(station: Station, key: string): string {
  const text = key || (station.name ?? '');
  const head = (key ? '' : NO_KEY) + valueDigest(text) + valueDigest(`+${text}`);
  return [head.slice(0, HEAD_LENGTH), ...fieldDigests(station)].join('');
}

/** The digest of its key, or else of its name. */
export function filedLabel(filed: string): string {
  return filed.slice(0, HEAD_LENGTH);
}

/** Empty if it has none. */
export function filedKey(filed: string): string {
  return filed.startsWith(NO_KEY) ? '' : filedLabel(filed);
}

/** The digest of what the file gave for a field. */
export function filedValue(filed: string, name: string): string {
  const digest = nameDigest(name);
  for (let at = HEAD_LENGTH; at < filed.length; at += FIELD_LENGTH)
    if (filed.startsWith(digest, at)) return filed.slice(at + NAME_LENGTH, at + FIELD_LENGTH);
  return '';
}

export function isCorrectedIn(station: Station, name: string): boolean {
  return station.fileDigest !== undefined && filedValue(station.fileDigest, name) !== valueDigest(station[name]);
}

const corrected = new WeakMap<Station, boolean>();

/** Whether it is no longer as its file gave it. */
export function isCorrected(station: Station): boolean {
  const { fileDigest: filed } = station;
  if (filed === undefined) return false;
  const known = corrected.get(station) ?? fieldDigests(station).join('') !== filed.slice(HEAD_LENGTH);
  corrected.set(station, known);
  return known;
}
