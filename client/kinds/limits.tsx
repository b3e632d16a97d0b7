import { SlidersHorizontal } from 'lucide-preact';
import { counted } from '../../study/text/spelling.ts';
import { announceEdit, changeStation } from '../state/entries.ts';
import { Fold } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { formatQuantity, formatShare } from '../units.ts';
import { CRITERION, PAIRS, RADIUS, several, severalTerminals, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const limits: KindView<'limits'> = {
  title: 'Limits',
  help: 'What power, elevation or channel would make this site acceptable?',
  icon: SlidersHorizontal,
  sources: ['stations'],
  readsKinds: ['trigger', 'coverage'],
  form: (_analysis, study) => [
    {
      fields: [
        severalTerminals('victims', 'Protect', 'The receivers that it must not disturb.', study),
        {
          ...several(
            'triggers',
            'Border triggers',
            'The triggers that it must meet.',
            study.analyses.filter(({ kind }) => kind === 'trigger'),
          ),
          fallback: 'Those of this station',
        },
      ],
    },
    { title: 'Criterion', fields: [CRITERION, TIME, PAIRS] },
    {
      title: 'Cost in coverage',
      fields: [
        {
          key: 'altitudeM',
          label: 'Altitude',
          unit: 'altitude',
          fallback: 'Automatic',
          help: 'Above sea level: where the coverage lost is measured.',
        },
        { ...RADIUS, help: 'How far out it is measured.' },
      ],
    },
  ],
  facts: ({ summary, details }) =>
    summary.filter(({ label }) => details?.kind !== 'limits' || !details.choices.some(({ title }) => title === label)),
  Actions({ analysis, result: { details, parameters }, stale }) {
    if (details?.kind !== 'limits' || details.choices.length === 0) return null;
    const altitude = formatQuantity(Number(parameters.altitudeM), 'altitude');
    return (
      <section aria-label="Choices">
        <h3>Any one of these clears them all</h3>
        <ul class="choices">
          {details.choices.map(({ title, conditions, coverageLostShare, change }) => (
            <li key={title}>
              <div class="choice">
                {title}
                <small>
                  Costs {formatShare(coverageLostShare)} of the coverage at {altitude}.
                </small>
              </div>
              <Button
                disabled={stale}
                onClick={() => {
                  changeStation(analysis.source, change);
                  announceEdit(`Applied to the station: ${title}`);
                }}
              >
                Apply
              </Button>
              <Fold title={counted(conditions.length, 'condition')}>
                <ul class="notes">
                  {conditions.map((condition) => (
                    <li key={condition}>{condition}</li>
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
