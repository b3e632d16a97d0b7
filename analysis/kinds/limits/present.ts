import { round } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { dbm, say } from '../../../messages/values.ts';
import type { LimitChoice } from '../../../study/results/limits.ts';
import type { Chart, Table } from '../../../study/results/result.ts';
import { isClear } from './choices.ts';
import type { Channel, Demands } from './demands.ts';
import { choiceTable } from './outcome.ts';
import type { Needs } from './sectors.ts';

function ownAircraftOn({ suitsAircraft }: Channel): string {
  if (suitsAircraft === undefined) return 'not assessed';
  return suitsAircraft ? 'unharmed' : 'harmed';
}

const OWN_AIRCRAFT_TERMS = {
  'not assessed': say('limits.not-assessed'),
  unharmed: say('limits.unharmed'),
  harmed: say('limits.harmed'),
};

export function tablesOf(
  { channels, tx, served }: Demands,
  { sectors, powerWithElevationsDbm }: Needs,
  choices: LimitChoice<Phrase>[],
): Table<Value>[] {
  const lowered = powerWithElevationsDbm < tx.powerDbm;
  const tables: Table<Value>[] = [
    choiceTable(choices),
    {
      id: 'sectors',
      title: say('limits.sectors'),
      columns: [
        { key: 'fromDeg', title: say('fact.from'), unit: '°' },
        { key: 'toDeg', title: say('fact.to'), unit: '°' },
        { key: 'maxPowerDbm', title: say('limits.greatest-power'), unit: 'dBm' },
        {
          key: 'minElevationDeg',
          title: lowered
            ? say('limits.or-elevation-at', { power: dbm(powerWithElevationsDbm) })
            : say('limits.or-elevation'),
          unit: '°',
        },
        { key: 'protects', title: say('limits.set-by') },
      ],
      rows: sectors.flatMap(({ fromDeg, toDeg, maxPowerDbm, minElevationDeg = null, binding }) =>
        maxPowerDbm === undefined
          ? []
          : [{ fromDeg, toDeg, maxPowerDbm, minElevationDeg, protects: binding?.ceiling.protects ?? null }],
      ),
    },
    {
      id: 'channels',
      title: say('limits.channels'),
      columns: [
        { key: 'frequencyGHz', title: say('limits.centre'), unit: 'GHz' },
        {
          key: 'verdict',
          title: say('fact.verdict'),
          terms: { clear: say('limits.clear'), fails: say('assessment.fails') },
        },
        { key: 'excessDb', title: say('fact.excess'), unit: 'dB' },
        { key: 'protects', title: say('limits.set-by') },
        ...(served.length > 0
          ? [{ key: 'ownAircraft', title: say('limits.own-aircraft'), terms: OWN_AIRCRAFT_TERMS }]
          : []),
      ],
      rows: channels.map((channel) => ({
        frequencyGHz: channel.frequencyGHz,
        verdict: isClear(channel) ? 'clear' : 'fails',
        excessDb: isClear(channel) ? null : round(channel.excessDb, 2),
        protects: channel.protects ?? null,
        ownAircraft: served.length > 0 ? ownAircraftOn(channel) : null,
      })),
    },
  ];
  return tables.filter((table) => table.rows.length > 0);
}

export function chartsOf({ tx, ceilings }: Demands, { sectors, fixed, powerWithElevationsDbm }: Needs): Chart<Value>[] {
  if (fixed || ceilings.length === 0) return [];
  // Each sector gives both of its ends, so the curve is drawn as steps.
  const x = sectors.flatMap(({ fromDeg, toDeg }) => [fromDeg, toDeg]);
  const powersDbm = sectors.flatMap(({ maxPowerDbm = tx.powerDbm }) => [maxPowerDbm, maxPowerDbm]);
  const elevationsDeg = sectors.flatMap(({ minElevationDeg = null }) => [minElevationDeg, minElevationDeg]);
  const common = { xLabel: say('limits.beam-azimuth'), xUnit: '°', x };
  return [
    {
      ...common,
      id: 'power',
      title: say('limits.power-chart'),
      yLabel: say('fact.power'),
      yUnit: 'dBm',
      series: [{ title: say('limits.greatest-power'), y: powersDbm }],
      threshold: { title: say('limits.present-power'), y: tx.powerDbm },
    },
    {
      ...common,
      id: 'elevation',
      title: say('limits.elevation-chart'),
      yLabel: say('fact.elevation'),
      yUnit: '°',
      series: [{ title: say('limits.at-power', { power: dbm(powerWithElevationsDbm) }), y: elevationsDeg }],
    },
  ].filter((chart) => chart.series[0].y.some((value) => value !== null));
}
