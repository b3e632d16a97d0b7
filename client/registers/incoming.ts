/** Where the stations of a file that is being imported are to go, and what that would change. */
import { signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import { holdsOnlyStations, intoRegister, rememberedIn } from '../../formats/import/into-register.ts';
import { hasHeadingsOf, type Remembered, worthRemembering } from '../../formats/import/remembered.ts';
import type { ImportData } from '../../formats/import/types.ts';
import type { Value } from '../../messages/values.ts';
import { UniqueIds } from '../../study/edits/ids.ts';
import { membersOf, registersOf } from '../../study/registers/members.ts';
import type { Replacement } from '../../study/registers/replace.ts';
import type { Study } from '../../study/schema/study.ts';
import { recall, remember } from '../state/storage.ts';

export interface Destination {
  /** The id of a register, which need not exist yet. Without one the stations are simply added. */
  register?: string;
  corrections?: 'keep' | 'drop';
}

/** Fewer stations than this, from a file that is no known register, are taken for the user's own. */
const FEWEST = 20;
const MOST_REMEMBERED = 20;
/** They travel in the address of a request. */
const MOST_LETTERS = 10_000;

/** Undefined until the user or the first reading has settled it. */
export const destination = signal<Destination | undefined>(undefined);

/** From the file's name, without its date, which the next file will not share. */
export function newRegisterId(study: Study, { fileName }: ImportData): string {
  const stem = fileName.replace(/(\.\w{1,4})+$/, '').replace(/[-_. ]*20\d\d([-_.]?\d\d){1,2}(?!\d)/, '');
  const sharing = [...(study.satellites ?? []), ...(study.deployments ?? [])];
  const taken = [...study.stations, ...study.areas, ...study.tracks, ...sharing, ...registersOf(study)];
  return new UniqueIds(taken).take(stem.replace(/^[-_. ]+/, '').slice(0, 100) || 'register');
}

/** A register most of whose places are in the file is taken to be the one that it replaces. */
export function likelyDestination(study: Study, data: ImportData): Destination {
  if (!holdsOnlyStations(data)) return {};
  const places = new Set(data.stations.map(({ lat, lon }) => `${lat} ${lon}`));
  const earlier = registersOf(study).find(({ id, choices }) => {
    const members =
      choices?.headings === data.headings || hasHeadingsOf(data.headings, choices?.headings)
        ? membersOf(study, id)
        : [];
    return members.filter(({ lat, lon }) => places.has(`${lat} ${lon}`)).length > members.length / 2;
  });
  const isRegister = data.origin !== undefined || data.stations.length >= FEWEST;
  return { register: earlier?.id ?? (isRegister ? newRegisterId(study, data) : undefined) };
}

export type Outcome = { replacement: Replacement; error?: undefined } | { replacement?: undefined; error: Value };

let last: { inputs: unknown[]; outcome: Outcome } | undefined;

/** The preview and the edit share one answer, which takes seconds for a large register. */
export function outcomeOf(study: Study, data: ImportData, file: File, to: Destination): Outcome | undefined {
  const { register: id, corrections } = to;
  if (id === undefined || data.questions.length > 0 || !holdsOnlyStations(data)) return undefined;
  const inputs = [study, data, id, corrections];
  if (last?.inputs.every((input, i) => input === inputs[i])) return last.outcome;
  try {
    last = {
      inputs,
      outcome: { replacement: intoRegister(study, data, { id, corrections, modifiedMs: file.lastModified }) },
    };
  } catch (error) {
    last = { inputs, outcome: { error: wordsOf(error) } };
  }
  return last.outcome;
}

export function forgetOutcome(): void {
  last = undefined;
}

/** The choices of the study's registers, and then those made in this browser, as far as there is room. */
export function rememberedChoices(study: Study, register: string | undefined): Remembered[] {
  const all = [...rememberedIn(study, register), ...(recall<Remembered[]>('choices') ?? [])];
  let letters = 0;
  return all
    .filter(({ headings, options }) => headings && Object.keys(worthRemembering(options ?? {})).length > 0)
    .filter((one) => {
      letters += encodeURIComponent(JSON.stringify(one)).length;
      return letters < MOST_LETTERS;
    });
}

export function rememberChoices({ headings, options = {} }: ImportData): void {
  if (headings === undefined) return;
  const others = (recall<Remembered[]>('choices') ?? []).filter((one) => one.headings !== headings);
  remember('choices', [{ headings, options: worthRemembering(options) }, ...others].slice(0, MOST_REMEMBERED));
}
