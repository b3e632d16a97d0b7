/** What a seal's digest covers: all of a study that can change an annex's figures or terms, and none of its labels. */
import { respell } from '../checks/spellings.ts';
import { LISTS, type ListName, listOf, SHARING_LISTS } from '../entries.ts';
import { inputsOf } from '../inputs.ts';
import { findAnalysis } from '../names.ts';
import { getIn } from '../paths.ts';
import { type Study, studySchema } from '../schema/study.ts';
import type { JsonObject } from '../text/json.ts';
import { quotedBy } from './quoted.ts';

/** A study without these has the digest that it had before they existed. */
const LATER_LISTS: ListName[] = ['registers', ...SHARING_LISTS];

/** The study as the annex reads it, without names or fields that rlos does not know, and with its entries by id. */
export function technicalInputs(study: Study, id: string): Study {
  const annex = findAnalysis(study, id);
  const inputs = inputsOf(study, annex);
  const sources = annex.sources ?? [...study.stations, ...study.areas, ...study.tracks].map((entry) => entry.id);
  const read: Study = { ...inputs, analyses: [annex, ...quotedBy(study, id, sources as string[])] };
  const unknown: (string | number)[][] = [];
  const technical = respell(read, studySchema, (path) => unknown.push(path)) as Study;
  // The copy is this function's own.
  for (const path of unknown) delete (getIn(technical, path.slice(0, -1)) as JsonObject)[path[path.length - 1]];
  const lists = LISTS.filter((list) => !LATER_LISTS.includes(list) || technical[list]).map((list) => [
    list,
    listOf(technical, list)
      .map(({ name: _name, fileDigest: _digest, ...entry }) => entry)
      .sort((a, b) => (a.id < b.id ? -1 : 1)),
  ]);
  return { ...technical, ...Object.fromEntries(lists) };
}
