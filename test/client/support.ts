import { commit } from '../../client/forms/commit.ts';
import { KINDS } from '../../client/kinds/index.ts';
import { notices } from '../../client/state/notices.ts';
import { replaceStudy, study } from '../../client/state/study.ts';
import { restoreView } from '../../client/state/view.ts';
import { studyOf } from '../support/analysis.ts';

let opened = 0;

/** Opens a new study on the page. */
export function open(parts) {
  replaceStudy(`trial-${++opened}`, studyOf(parts));
  restoreView(undefined);
  notices.value = [];
}

export const fieldIn = (groups, key) => groups.flatMap(({ fields }) => fields).find((spec) => spec.key === key);

/** A field in the form of the study's first analysis. */
export function analysisField(key) {
  const [analysis] = study.value.analyses;
  return fieldIn(KINDS[analysis.kind].form(analysis, study.value), key);
}

export const setInAnalysis = (key, value) => commit(['analyses', 0], analysisField(key), value);
