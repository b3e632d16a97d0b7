import { InputError } from '../../../common/errors.ts';
import type { Phrase } from '../../../messages/values.ts';
import { analysisEntry, country, entry, say } from '../../../messages/values.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { type Allowances, allowancesOf } from '../../coupling/assess.ts';
import { scopeOf } from '../../coupling/scope.ts';
import { type OpenSum, openSum } from '../../coupling/summation.ts';
import { ANY_PLATFORM, analysisPath, named, type Platform } from '../../scene/platform.ts';
import { interferes, type Radio } from '../../scene/radio.ts';
import type { TriggerRequest } from '../../sweep/border/setup.ts';

export type LimitsRequest = AnalysisOf<'limits'>;

/** A source, and all that its limits must protect. */
export interface Protection<Source extends Platform = Platform> {
  request: LimitsRequest;
  source: Source;
  victims: Platform[];
  triggers: TriggerRequest[];
  sum: OpenSum;
  allowances: Allowances;
}

export function sourceOf(request: LimitsRequest, { study, scene }: Context): Platform {
  const path = analysisPath(study, request, 'source');
  const source = scene.find(request.source, ANY_PLATFORM, path);
  if (scene.radiosOf(source).some(({ terminal }) => terminal.tx)) return source;
  throw new InputError(say('limits.source-silent', { source: named(source) }), path);
}

function triggersOf(study: Study, request: LimitsRequest): TriggerRequest[] {
  const own = study.analyses.filter(
    (each): each is TriggerRequest => each.kind === 'trigger' && each.source === request.source,
  );
  return (request.triggers ?? own.map(({ id }) => id)).map((id) => {
    const found = own.find((trigger) => trigger.id === id);
    if (found) return found;
    throw new InputError(
      say('limits.not-its-trigger', { trigger: analysisEntry(id), source: entry(request.source) }),
      analysisPath(study, request, 'triggers'),
    );
  });
}

export function triggerTowards({ id }: TriggerRequest, code: string): Phrase {
  return say('limits.trigger-towards', { trigger: analysisEntry(id), country: country(code) });
}

export async function protectionFrom<Source extends Platform>(
  source: Source,
  request: LimitsRequest,
  context: Context,
): Promise<Protection<Source>> {
  const { study, scene } = context;
  const triggers = triggersOf(study, request);
  const everyone = scopeOf(context, request);
  const isDisturbed = (receiver: Radio): boolean =>
    !!receiver.terminal.rx && scene.radiosOf(source).some((own) => own.terminal.tx && interferes(own, receiver));
  const victims = everyone.victims.filter((platform) => scene.radiosOf(platform).some(isDisturbed));
  // The source is among the victims so that its own ground is loaded, whoever else there is.
  const sum = await openSum({ ...everyone, victims: [source, ...victims] }, request, context);
  return { request, source, victims, triggers, sum, allowances: await allowancesOf(sum, victims, source, context) };
}
