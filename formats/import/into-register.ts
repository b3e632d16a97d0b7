import { InputError } from '../../common/errors.ts';
import { groupBy } from '../../common/lists.ts';
import { about, say, type Value } from '../../messages/values.ts';
import { membersOf } from '../../study/registers/members.ts';
import { type Edition, type Replacement, withEdition } from '../../study/registers/replace.ts';
import type { Register } from '../../study/schema/register.ts';
import type { Study } from '../../study/schema/study.ts';
import { refuseOpenQuestions, refuseTooMany } from './merge.ts';
import type { ImportOptions } from './options.ts';
import { type Remembered, worthRemembering } from './remembered.ts';
import type { Imported } from './types.ts';

/** What the user says of a register and its file. The rest comes from the file, or stays as it was. */
export interface RegisterTerms
  extends Pick<Register, 'id' | 'name' | 'administration' | 'date'>,
    Pick<Edition, 'corrections'> {
  /** When the file was last changed. It dates a file that has no date in it or in its name. */
  modifiedMs?: number;
}

/** A study with the imported stations in a register, in place of what that held, and an account of the changes. */
export function intoRegister(study: Study, imported: Imported<Value>, terms: RegisterTerms): Replacement {
  refuseOpenQuestions(imported);
  const { fileName, stations, keys, origin, headings, options = {} } = imported;
  if (!holdsOnlyStations(imported)) throw new InputError(about(fileName, say('register.only-stations')));
  const { id, name, corrections, modifiedMs = Date.now() } = terms;
  const previous = study.registers?.find((one) => one.id === id);
  if (imported.cutShort && membersOf(study, id).length > 0)
    throw new InputError(about(fileName, say('register.cut-short')));
  const band = imported.choices.find(({ option }) => option === 'band')?.value;
  const register = {
    ...{ id, name, source: fileName.slice(0, 1000) },
    administration: terms.administration ?? previous?.administration ?? origin?.administration ?? mainCountry(imported),
    date: terms.date ?? dateIn(origin?.date) ?? dateIn(fileName) ?? new Date(modifiedMs).toISOString().slice(0, 10),
    choices: { headings, options: { ...worthRemembering(options), ...(band && options.band && { band }) } },
  };
  const replacement = withEdition(study, { register, stations, keys, corrections });
  refuseTooMany(replacement.study.stations.length, fileName);
  return replacement;
}

export function holdsOnlyStations(imported: Imported<Value>): boolean {
  const { stations, tracks, areas, borders, patterns, deployments = [] } = imported;
  return stations.length > 0 && [tracks, areas, borders, patterns, deployments].every((list) => list.length === 0);
}

/** The choices made for a study's registers, with those of one of them first. */
export function rememberedIn({ registers = [] }: Pick<Study, 'registers'>, id?: string): Remembered[] {
  const inOrder = registers.toReversed().sort((a, b) => Number(b.id === id) - Number(a.id === id));
  return inOrder.flatMap(({ choices }) => (choices as Remembered | undefined) ?? []);
}

/** The band that was asked of a register's last file. The next is cut to it too, whatever its columns. */
export function rememberedBand(study: Pick<Study, 'registers'>, id: string | undefined): ImportOptions['band'] {
  const band = study.registers?.find((one) => one.id === id)?.choices?.options.band;
  return typeof band === 'string' ? band : undefined;
}

/** Such as `2026-12-01`, `20261201` or `2026-12`. */
function dateIn(text = ''): string | undefined {
  const [, year, , month, day] =
    /(?<!\d)(20\d\d)([-_.]?)(0[1-9]|1[0-2])(?:\2(0[1-9]|[12]\d|3[01]))?(?!\d)/.exec(text) ?? [];
  return year && [year, month, day].filter(Boolean).join('-');
}

function mainCountry({ stations }: Imported<Value>): string | undefined {
  const placed = stations.filter(({ country }) => country);
  return [...groupBy(placed, ({ country }) => country)].find(([, some]) => some.length > 0.8 * placed.length)?.[0];
}
