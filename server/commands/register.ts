import { InputError } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import { about, allOf, joined, say, type Value } from '../../messages/values.ts';
import { lostAnalyses, without } from '../../study/edits/removal.ts';
import { parseEdited, readDraft } from '../../study/read.ts';
import { parseBand } from '../../study/registers/band.ts';
import { findRegister, withRegister } from '../../study/registers/edits.ts';
import { membersOf } from '../../study/registers/members.ts';
import { filterWords, originWords } from '../../study/registers/words.ts';
import type { Register, RegisterFilter } from '../../study/schema/register.ts';
import type { Study } from '../../study/schema/study.ts';
import { parseDecimal } from '../../study/text/numbers.ts';
import { quote, suggestion } from '../../study/text/spelling.ts';
import { builtInBorders } from '../../terrain/borders.ts';
import { listRegisters, type RegisterInfo } from '../registers.ts';
import { inputName, readInput } from './input.ts';
import { parsePoints } from './points.ts';
import { studyFileAt } from './study-file.ts';
import { note, print, printJson } from './terminal.ts';

export interface TermFlags {
  name?: string;
  administration?: string;
  date?: string;
}

interface FilterFlags {
  band?: string;
  near?: string;
  within?: string;
  country?: string[];
  clear?: boolean;
}

const NONE = /^(none|all)$/i;

export async function list(path: string, { json }: { json?: boolean }): Promise<void> {
  const registers = listRegisters(readDraft(await readInput(path), inputName(path)));
  for (const one of registers) await (json ? printJson(one) : print(describe(one)));
  if (registers.length === 0) note(about(inputName(path), say('register.none')));
}

function describe({ stations: total, leftOut, corrected, ...rest }: RegisterInfo): Value {
  const register = rest as Register;
  const { id, name, filter, hidden } = register;
  const lines = [
    about(name ? `${id} (${name})` : id, say('register.count', { count: total })),
    originWords(register) ?? '',
    filter ? say('register.filter-line', { filter: filterWords(filter), count: total - leftOut }) : '',
    corrected > 0 ? say('register.corrected-count', { count: corrected }) : '',
    hidden ? say('register.hidden-line') : '',
  ];
  return joined(lines, '\n  ');
}

/** Gives the study as it was before, and as it is now. */
async function change(
  path: string,
  id: string,
  edit: (study: Study, register: Register) => Study,
): Promise<[Study, Study]> {
  let states: [Study, Study] | undefined;
  await (await studyFileAt(path)).change((current) => {
    if (!current) throw new InputError(about(path, say('cli.no-file')));
    const { study } = current;
    states = [study, parseEdited(edit(study, findRegister(study, id)), study, path)];
    return states[1];
  });
  return states as [Study, Study];
}

async function changeFields(
  path: string,
  id: string,
  fieldsOf: (study: Study, register: Register) => Partial<Register>,
): Promise<void> {
  const [, study] = await change(path, id, (before, register) =>
    withRegister(before, { ...register, ...fieldsOf(before, register) }),
  );
  for (const one of listRegisters(study)) if (one.id === id) await print(describe(one));
}

export function show(path: string, id: string, shown: boolean): Promise<void> {
  return changeFields(path, id, () => ({ hidden: shown ? undefined : true }));
}

export function set(path: string, id: string, flags: TermFlags): Promise<void> {
  return changeFields(path, id, (study) => ({ ...termsOf(flags, study) }));
}

/** The flags that are given, checked. */
export function termsOf({ name, administration, date }: TermFlags, study: Pick<Study, 'borders'>): TermFlags {
  const isDate = (text: string): boolean =>
    /^\d{4}-\d\d(-\d\d)?$/.test(text) && !!new Date(text).toJSON()?.startsWith(text);
  if (date !== undefined && !isDate(date))
    throw new InputError(about('--date', say('register.not-a-date', { text: quote(date) })));
  return {
    ...(name !== undefined && { name }),
    ...(administration !== undefined && { administration: countryCode(administration, '--administration', study) }),
    ...(date !== undefined && { date }),
  };
}

function countryCode(text: string, flag: string, { borders = [] }: Pick<Study, 'borders'>): string {
  const all = [...borders, ...builtInBorders()];
  const found = all.find(({ id, name }) => [id, name].some((one) => one?.toLowerCase() === text.trim().toLowerCase()));
  if (found) return found.id;
  const advice = suggestion(
    text,
    all.flatMap(({ name }) => name ?? []),
  );
  throw new InputError(about(flag, joined([say('register.not-a-country', { text: quote(text) }), advice], ' ')));
}

/** What is not given stays as it was. */
export function filter(path: string, id: string, flags: FilterFlags): Promise<void> {
  return changeFields(path, id, (study, register) => {
    const { band, country, clear } = flags;
    const next: RegisterFilter = clear ? {} : { ...register.filter };
    if (band !== undefined) [next.lowGHz, next.highGHz] = NONE.test(band) ? [] : parseBand(band, '--band');
    const codes = country?.flatMap((text) => text.split(','));
    if (codes)
      next.countries = NONE.test(codes[0]) ? undefined : codes.map((code) => countryCode(code, '--country', study));
    next.near = nearOf(flags, next.near, study);
    const stated = Object.entries(next).filter(([, value]) => value !== undefined);
    return { filter: stated.length > 0 ? Object.fromEntries(stated) : undefined };
  });
}

function nearOf({ near, within }: FilterFlags, before: RegisterFilter['near'], study: Study): RegisterFilter['near'] {
  if (near === undefined && within === undefined) return before;
  if ([near, within].some((text) => NONE.test(text ?? ''))) return undefined;
  const centre: LatLon | undefined =
    near === undefined ? before : (study.stations.find(({ id }) => id === near) ?? parsePoints([near])[0]);
  const withinKm = within === undefined ? before?.withinKm : parseDecimal(within.replace(/\s*km$/i, ''));
  if (!centre || withinKm === undefined) throw new InputError(say('register.near-and-within'));
  if (Number.isNaN(withinKm))
    throw new InputError(about('--within', say('import.not-a-number', { text: quote(within) })));
  return { lat: centre.lat, lon: centre.lon, withinKm };
}

export async function remove(path: string, id: string, { force }: { force?: boolean }): Promise<void> {
  const lostIn = (before: Study, after: Study): string[] => lostAnalyses(before, after).map((one) => quote(one.id));
  const [before, after] = await change(path, id, (study) => {
    const rest = without(study, { list: 'registers', id });
    const lost = lostIn(study, rest);
    // A study that is only a file has no undo.
    if (lost.length > 0 && !force)
      throw new InputError(say('register.in-use', { id: quote(id), analyses: allOf(lost), count: lost.length }));
    return rest;
  });
  note(say('register.removed', { id: quote(id), count: membersOf(before, id).length }));
  const lost = lostIn(before, after);
  if (lost.length > 0) note(say('register.analyses-removed', { analyses: allOf(lost), count: lost.length }));
}
