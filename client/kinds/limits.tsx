import { SlidersHorizontal } from 'lucide-preact';
import { say, type Value } from '../../messages/values.ts';
import { field } from '../forms/spec.ts';
import { announceEdit } from '../state/announce.ts';
import { changeStation } from '../state/entries.ts';
import { Fold } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { formatQuantity, formatShare } from '../units.ts';
import { t, text } from '../words.ts';
import { analysisOptions, CRITERION, PAIRS, RADIUS, several, severalTerminals, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

function codeOf(label: Value): Value {
  return typeof label === 'object' && 'code' in label ? label.code : label;
}

export const limits: KindView<'limits'> = {
  icon: SlidersHorizontal,
  sources: ['stations'],
  form: (_analysis, study) => [
    {
      fields: [
        severalTerminals(field('limits.victims', { key: 'victims' }), study),
        several(field('triggers', { fallback: say('blank.own-triggers') }), analysisOptions(study, 'trigger')),
      ],
    },
    { title: say('group.criterion'), fields: [CRITERION, TIME, PAIRS] },
    {
      title: say('group.cost'),
      fields: [
        field('altitudeM', {
          unit: 'altitude',
          fallback: say('blank.automatic'),
          help: say('kinds.cost-altitude.help'),
        }),
        { ...RADIUS, help: say('kinds.cost-radius.help') },
      ],
    },
  ],
  facts({ summary, details }) {
    const choices = details?.kind === 'limits' ? details.choices.map(({ title }) => codeOf(title)) : [];
    return summary.filter(({ label }) => !choices.includes(codeOf(label)));
  },
  Actions({ analysis, result: { details, parameters }, stale }) {
    if (details?.kind !== 'limits' || details.choices.length === 0) return null;
    const altitude = formatQuantity(Number(parameters.altitudeM), 'altitude');
    return (
      <section aria-label={t('kinds.choices')}>
        <h3>{t('kinds.any-choice')}</h3>
        <ul class="choices">
          {details.choices.map(({ title, conditions, coverageLostShare, change }) => (
            <li key={text(title)}>
              <div class="choice">
                {text(title)}
                <small>{t('kinds.cost', { share: formatShare(coverageLostShare), altitude })}</small>
              </div>
              <Button
                disabled={stale}
                onClick={() => {
                  changeStation(analysis.source, change);
                  announceEdit(say('kinds.applied', { title }));
                }}
              >
                {t('kinds.apply')}
              </Button>
              <Fold minor title={t('kinds.conditions', { count: conditions.length })}>
                <ul class="notes">
                  {conditions.map((condition) => (
                    <li key={text(condition)}>{text(condition)}</li>
                  ))}
                </ul>
              </Fold>
            </li>
          ))}
        </ul>
      </section>
    );
  },
};
