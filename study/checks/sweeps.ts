/** The faults of a sweep that show without making its cases. */
import { say, sentences, type Words } from '../../messages/values.ts';
import { CATALOGUE } from '../../radio/catalogue/index.ts';
import { listTypes } from '../catalogue.ts';
import { listOf, spaceNamedBy } from '../entries.ts';
import { MOST_CASES, type Setting, type Sweep, type Variation } from '../schema/analyses/sweep.ts';
import type { Study } from '../schema/study.ts';
import { checkSetting, findField, nameOfField, type VariableField } from '../sweep/fields.ts';
import { ownerOf, VARIED_TERMINALS } from '../sweep/owner.ts';
import { quote, suggestion } from '../text/spelling.ts';
import type { Fault } from './faults.ts';

const OWN_IDS = ['types', 'patterns', 'analyses'] as const;

export function sweepFaults(study: Study): Fault[] {
  return study.analyses.flatMap((analysis, i) =>
    analysis.kind === 'sweep'
      ? faultsOfSweep(study, analysis).map(({ path, cause }) => ({ path: ['analyses', i, ...path], cause }))
      : [],
  );
}

/** Their paths are within the sweep. */
export function faultsOfSweep(study: Study, sweep: Sweep): Fault[] {
  const cause = sweptFault(study, sweep);
  if (cause) return [{ path: ['analysis'], cause }];
  const faults = sweep.vary.flatMap((variation, i) =>
    variationFaults(study, sweep, variation).map(({ path, cause }) => ({ path: ['vary', i, ...path], cause })),
  );
  if (faults.length > 0) return faults;
  const [first, second] = sweep.vary;
  if (first.field === second?.field && isSameEntry(study, sweep))
    return [{ path: ['vary', 1, 'field'], cause: say('sweep.same-field') }];
  const count = sweep.vary.reduce((product, { values = [] }) => product * values.length, 1);
  return count > MOST_CASES ? [{ path: ['vary'], cause: say('sweep.too-many', { count, limit: MOST_CASES }) }] : [];
}

function isSameEntry(study: Study, sweep: Sweep): boolean {
  const [first, second] = sweep.vary.map((variation) => ownerOf(study, sweep, variation));
  return first?.list === second?.list && first?.entry.id === second?.entry.id;
}

function sweptFault({ analyses }: Study, { analysis }: Sweep): Words | undefined {
  const swept = analyses.find(({ id }) => id === analysis);
  if (swept) return swept.kind === 'sweep' ? say('sweep.of-sweep', { id: quote(analysis) }) : undefined;
  const known = analyses.filter(({ kind }) => kind !== 'sweep').map(({ id }) => id);
  return sentences(say('sweep.unknown-entry', { id: quote(analysis), list: 'analyses' }), suggestion(analysis, known));
}

function unknownEntry(study: Study, sweep: Sweep, variation: Variation): Words {
  const { entry: id = '', list } = variation;
  const cause = say('sweep.unknown-entry', { id: quote(id), list: list ?? 'terminals' });
  const other = OWN_IDS.find((one) => ownerOf(study, sweep, { ...variation, list: one }));
  if (other) return sentences(cause, say('sweep.give-list', { list: quote(other) }));
  const entries =
    list === 'types' ? listTypes(study) : (list ? [list] : VARIED_TERMINALS).flatMap((one) => listOf(study, one));
  const known = entries.map((one) => one.id);
  return sentences(cause, suggestion(id, known));
}

/** The check of a study leaves the type of a terminal within an analysis until that is run. */
function typeFault(study: Study, field: VariableField, value: Setting): Words | undefined {
  if (spaceNamedBy(nameOfField(field)) !== 'types') return undefined;
  const [id, known] = [String(value), listTypes(study).map((type) => type.id)];
  if (known.includes(id) || CATALOGUE.has(id.trim().toLowerCase())) return undefined;
  return sentences(say('fault.unknown-type', { type: quote(id) }), suggestion(id, known));
}

function variationFaults(study: Study, sweep: Sweep, variation: Variation): Fault[] {
  const { entry, list, field, values = [] } = variation;
  if (list && entry === undefined) return [{ path: ['entry'], cause: say('fault.missing', { wanted: 'string' }) }];
  const owner = ownerOf(study, sweep, variation);
  if (!owner) return [{ path: ['entry'], cause: unknownEntry(study, sweep, variation) }];
  if (owner.list === 'analyses' && owner.entry.kind === 'sweep')
    return [{ path: ['entry'], cause: say('sweep.of-sweep', { id: quote(entry) }) }];
  const found = findField(study, owner, field);
  if ('cause' in found) {
    const advice = entry === undefined && owner.list ? say('sweep.give-entry') : '';
    return [{ path: ['field'], cause: sentences(found.cause, advice) }];
  }
  if (values.length === 0) return [{ path: ['values'], cause: say('sweep.no-values') }];
  const checked = values.map((value) => checkSetting(found, value));
  return checked.flatMap(({ value, cause }, i) => {
    const isRepeat = checked.findIndex((one) => one.value === value) < i;
    const fault =
      cause ??
      typeFault(study, found, value) ??
      (isRepeat && say('sweep.repeated', { value: typeof value === 'number' ? value : quote(value) }));
    return fault ? [{ path: ['values', i], cause: fault }] : [];
  });
}
