import { ChartSpline, Clock } from 'lucide-preact';
import type { VNode } from 'preact';
import { entry, km, moment, say } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { CHOICES } from '../../study/labels.ts';
import { registersOf } from '../../study/registers/members.ts';
import type { Study } from '../../study/schema/study.ts';
import { timeFault } from '../../study/space/orbit-faults.ts';
import { isoTime, parseTime } from '../../study/text/times.ts';
import { entryOptions } from '../forms/options.ts';
import { type FieldSpec, field, options } from '../forms/spec.ts';
import { toPlace } from '../map/extent.ts';
import { showMoment } from '../state/orbits.ts';
import { IconButton } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';
import { CRITERION, several, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

const USUAL = DEFAULTS.statistics;
const MOST_MOMENTS = 5;

function parties(spec: FieldSpec, study: Study): FieldSpec {
  const { satellites = [], deployments = [], tracks, areas, stations } = study;
  const equipped = areas.filter(({ type }) => type !== undefined);
  return several(spec, entryOptions(satellites, deployments, tracks, equipped, registersOf(study), stations));
}

/** Those of the victims with the least margin. */
function WorstMoments({ result }: { result: ResultDataReply }): VNode | null {
  const moments = result.features
    .flatMap(({ geometry, properties: { id, worstTime, marginDb, contributions } }) =>
      geometry.type === 'Point' && typeof worstTime === 'string'
        ? {
            id: String(id),
            place: toPlace(geometry.coordinates),
            interferers: Array.isArray(contributions) ? contributions.map((one) => String(one.id)) : [],
            timeMs: parseTime(worstTime),
            marginDb: typeof marginDb === 'number' ? marginDb : Number.MAX_VALUE,
          }
        : [],
    )
    .sort((a, b) => a.marginDb - b.marginDb);
  if (moments.length === 0) return null;
  return (
    <section aria-label={t('orbits.worst-moments')}>
      <h3>{t('orbits.worst-moments')}</h3>
      <ul class="choices">
        {moments.slice(0, MOST_MOMENTS).map(({ id, place, timeMs, interferers }) => (
          <li key={id}>
            <div class="choice">
              {text(entry(id))}
              <small>{text(moment(isoTime(timeMs)))}</small>
            </div>
            <IconButton
              icon={Clock}
              label={t('orbits.show-worst', { name: entry(id) })}
              onClick={() => showMoment(id, place, timeMs, interferers)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

export const statistics: KindView<'statistics'> = {
  icon: ChartSpline,
  sources: [],
  studyWide: true,
  curves: 'answer',
  Actions: WorstMoments,
  form: (_analysis, study) => [
    {
      fields: [
        parties(field('victims'), study),
        parties(field('interferers'), study),
        field('trials', { fallback: USUAL.trials, replaces: ['days'] }),
      ],
    },
    {
      title: say('group.criterion'),
      fields: [
        CRITERION,
        TIME,
        field('percents', { input: 'numbers', unit: '%', fallback: USUAL.percents }),
        field('shareOf', { options: options(CHOICES.shareOf), fallback: USUAL.shareOf }),
      ],
    },
    {
      title: say('group.separation'),
      fields: [
        field('statistics.separationKm', {
          key: 'separationKm',
          unit: 'km',
          fallback: say('blank.automatic'),
          help: say('form.statistics.separationKm.help', { usual: km(USUAL.separationKm) }),
        }),
        field('findSeparation', { input: 'switch', fallback: false }),
      ],
    },
    {
      title: say('group.period'),
      fields: [
        field('statistics.start', {
          key: 'start',
          input: 'text',
          fallback: say('blank.automatic'),
          check: (value) => timeFault(String(value)) && say('input.not-a-time'),
        }),
        field('days', { fallback: say('blank.automatic'), replaces: ['trials'] }),
        field('sampling', { options: options(CHOICES.sampling), fallback: say('blank.automatic') }),
      ],
    },
    {
      title: say('group.method'),
      fields: [
        field('model', { options: options(CHOICES.model), fallback: USUAL.model }),
        field('unknownPointing', { options: options(CHOICES.unknownPointing), fallback: USUAL.unknownPointing }),
        field('polarizationLossDb', { unit: 'dB', fallback: USUAL.polarizationLossDb }),
        field('seed', { fallback: USUAL.seed }),
      ],
    },
  ],
};
