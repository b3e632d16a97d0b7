import { namesIn, analysisTitle as titleOf } from '../../study/names.ts';
import type { Analysis, AnalysisKind, Study } from '../../study/schema/study.ts';
import { wording } from '../words.ts';
import { agreement } from './agreement.ts';
import { assessment } from './assessment.ts';
import { channels } from './channels.tsx';
import { coverage } from './coverage.ts';
import { exposure } from './exposure.ts';
import { freeArea } from './free-area.ts';
import type { KindView } from './kind.ts';
import { limits } from './limits.tsx';
import { link } from './link.tsx';
import { siting } from './siting.tsx';
import { statistics } from './statistics.tsx';
import { sweep } from './sweep.ts';
import { trigger } from './trigger.ts';
import { zone } from './zone.tsx';

export const KINDS: { [Kind in AnalysisKind]: KindView<Kind> } = {
  coverage,
  link,
  zone,
  assessment,
  exposure,
  trigger,
  siting,
  'free-area': freeArea,
  limits,
  agreement,
  channels,
  statistics,
  sweep,
};

export function kindOf({ kind }: { kind: AnalysisKind }): KindView {
  return KINDS[kind] as KindView;
}

export function analysisTitle(analysis: Analysis, study: Study): string {
  return wording.value.with({ names: namesIn(study) }).text(titleOf(analysis));
}
