import { InputError } from '../common/errors.ts';
import { type Language, loadWording } from '../messages/languages.ts';
import { METRIC, type Units } from '../messages/units.ts';
import { allOf, entry, joined, type Reference, say, type Value } from '../messages/values.ts';
import type { Wording } from '../messages/wording.ts';
import { fieldLabel } from './labels.ts';
import type { Analysis, Study } from './schema/study.ts';

interface Named {
  id: string;
  name?: string;
}

/** A register is too long to search for each name, and during a drag too short-lived to index for a few. */
const SEARCHES_BEFORE_INDEX = 20;
const indexes = new WeakMap<readonly Named[], { length: number; searches: number; byId?: Map<string, Named> }>();

function find<Each extends Named>(list: readonly Each[] | undefined, id: string): Each | undefined {
  if (!list) return undefined;
  let index = indexes.get(list);
  if (index?.length !== list.length) {
    index = { length: list.length, searches: 0 };
    indexes.set(list, index);
  }
  if (++index.searches <= SEARCHES_BEFORE_INDEX) return list.find((one) => one.id === id);
  index.byId ??= new Map(list.map((one) => [one.id, one]));
  return index.byId.get(id) as Each | undefined;
}

export function findAnalysis(study: Study, id: string): Analysis {
  const request = study.analyses.find((analysis) => analysis.id === id);
  if (request) return request;
  const ids = study.analyses.map((analysis) => analysis.id);
  throw new InputError(say('analysis.unknown', { id, known: ids.length > 0 ? joined(ids, ', ') : say('none') }));
}

const MOST_IN_TITLE = 2;

/** Its own name, or else its kind and what it is about. `sourceName` is for a reader who does not have the study. */
export function analysisTitle(analysis: Analysis, sourceName?: string): Value {
  const { name, kind, source } = analysis;
  if (name) return name;
  const title = say(`kind.${kind}`);
  if (analysis.kind === 'sweep') {
    const fields = analysis.vary.map(({ field }) => fieldLabel(field.split('.')) ?? field);
    return say('analysis.of', { kind: title, source: joined(fields, ' / ') });
  }
  if (analysis.kind === 'statistics' && (analysis.victims?.length || analysis.interferers?.length)) {
    const ends = [analysis.interferers, analysis.victims].map((ids = []) =>
      ids.length > 0
        ? allOf(
            ids.map((id) => entry(id)),
            MOST_IN_TITLE,
          )
        : say('statistics.all'),
    );
    return say('analysis.of', { kind: title, source: joined(ends, ' → ') });
  }
  return typeof source === 'string' ? say('analysis.of', { kind: title, source: entry(source, sourceName) }) : title;
}

/** The short lists first. */
const TERMINAL_ORDER = ['tracks', 'areas', 'satellites', 'deployments', 'stations', 'registers'] as const;

/** What a study calls the things that a message refers to. */
export function namesIn(study: Study): (reference: Reference) => Value | undefined {
  return (reference) => {
    if ('country' in reference) return find(study.borders, reference.country)?.name || undefined;
    if (!('entry' in reference)) return undefined;
    const { entry: id, list } = reference;
    if (list === 'analyses') {
      const analysis = find(study.analyses, id);
      return analysis && analysisTitle(analysis);
    }
    const found = list
      ? find<Named>(study[list], id)
      : TERMINAL_ORDER.reduce<Named | undefined>((first, each) => first ?? find<Named>(study[each], id), undefined);
    return found?.name || undefined;
  };
}

/** Who will read an answer. It changes only the text for people. */
export interface Audience {
  lang?: Language;
  units?: Partial<Units>;
}

export function wordingFor(study: Study | undefined, { lang = 'en', units }: Audience): Promise<Wording> {
  return loadWording({ language: lang, units: { ...METRIC, ...units }, names: study && namesIn(study) });
}
