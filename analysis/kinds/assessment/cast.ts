import { InputError } from '../../../common/errors.ts';
import { climateWarnings } from '../../../study/defaults.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import type { Cast } from '../../coupling/plan.ts';
import { analysisPath } from '../../scene/platform.ts';
import { areaWarnings } from './caveats.ts';
import { isAeronautical, type Party, partiesOf, withRadio } from './parties.ts';

type Scope = Pick<AnalysisOf<'assessment'>, 'id' | 'victims' | 'interferers' | 'pairs'>;

/** With more pairs of non-aeronautical stations than this, they are counted only when asked for. */
const MOST_OTHER_PAIRS = 1_000_000;

export function castFor(study: Study, request: Scope): Cast {
  const parties = partiesOf(study);
  const victims = withRadio(parties, 'rx', request.victims, analysisPath(study, request, 'victims'));
  const interferers = withRadio(parties, 'tx', request.interferers, analysisPath(study, request, 'interferers'));
  if (victims.length === 0) {
    throw new InputError(
      'An assessment needs a victim: a station or a track that receives.',
      analysisPath(study, request, 'victims'),
    );
  }
  const others = (some: Party[]): number => some.filter((party) => !isAeronautical(party)).length;
  const large =
    others(victims) * others(interferers) > MOST_OTHER_PAIRS && [...victims, ...interferers].some(isAeronautical);
  return { parties, victims, interferers, aeronauticalOnly: request.pairs ? request.pairs === 'aeronautical' : large };
}

export function scopeWarnings(study: Study, request: Scope, { aeronauticalOnly }: Cast): string[] {
  const scope =
    'Only pairs with an aeronautical end were summed: what the other stations do to each other is not in their sums.';
  const remedy = request.pairs
    ? ''
    : ' There are over a million such pairs. Set "pairs" to "all" to count them, which takes minutes.';
  return [
    ...(aeronauticalOnly ? [scope + remedy] : []),
    ...areaWarnings(study, request.interferers),
    ...climateWarnings(study),
  ];
}
