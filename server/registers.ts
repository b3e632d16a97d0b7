import { intoRegister, type RegisterTerms } from '../formats/import/into-register.ts';
import type { Imported } from '../formats/import/types.ts';
import type { Note } from '../messages/notes.ts';
import type { Value } from '../messages/values.ts';
import type { Wording } from '../messages/wording.ts';
import { isCorrected } from '../study/registers/filed.ts';
import { leftOutOf, membersOf, registersOf } from '../study/registers/members.ts';
import type { Replacement } from '../study/registers/replace.ts';
import { replacementNotes, replacementParts, replacementSummary } from '../study/registers/words.ts';
import type { Register } from '../study/schema/register.ts';
import type { Study } from '../study/schema/study.ts';
import { countryFinder } from '../terrain/countries.ts';

/** A replacement, for scripts. */
export interface RegisterReport
  extends Record<ReturnType<typeof replacementParts>[number]['id'], { id: string; lines: string[] }[]> {
  register: Register;
  summary: string;
  unchanged: number;
  notes: Note[];
  warnings: string[];
}

export interface RegisterInfo extends Omit<Register, 'choices'> {
  stations: number;
  /** By its filter. */
  leftOut: number;
  corrected: number;
}

/** The same import, with the country of each station whose file does not give it. */
export function withCountries<Read extends Imported<Value>>(imported: Read): Read {
  const countryOf = countryFinder();
  const stations = imported.stations.map((station) => {
    const country = station.country ?? countryOf(station);
    return country === station.country ? station : { ...station, country };
  });
  return { ...imported, stations };
}

/** Puts a file's stations into a register, in place of what it held. The study that it is given stays as it is. */
export function replaceRegister(study: Study, imported: Imported<Value>, terms: RegisterTerms): Replacement {
  return intoRegister(study, withCountries(imported), terms);
}

export function registerReport(replacement: Replacement, badRowCount: number, wording: Wording): RegisterReport {
  const parts = replacementParts(replacement).map(({ id, stations, linesOf }) => [
    id,
    stations.map((station, i) => ({ id: station.id, lines: linesOf(i).map((line) => wording.text(line)) })),
  ]);
  const notes = replacementNotes(replacement, badRowCount);
  return {
    register: replacement.register,
    summary: wording.text(replacementSummary(replacement)),
    ...Object.fromEntries(parts),
    unchanged: replacement.unchanged,
    notes,
    warnings: notes.map((one) => wording.text(one)),
  };
}

export function listRegisters(study: Study): RegisterInfo[] {
  return registersOf(study).map((register) => {
    const { choices: _choices, ...told } = register;
    const members = membersOf(study, register.id);
    return {
      ...told,
      stations: members.length,
      leftOut: leftOutOf(study, register).size,
      corrected: members.filter(isCorrected).length,
    };
  });
}
