import { round } from '../../../common/numbers.ts';
import type { LimitsDetails } from '../../../study/results/limits.ts';
import type { Chart, Table } from '../../../study/results/result.ts';
import { isClear } from './choices.ts';
import type { Channel, Demands } from './demands.ts';
import type { Needs } from './sectors.ts';

function ownAircraftOn({ suitsAircraft }: Channel): string {
  if (suitsAircraft === undefined) return 'not assessed';
  return suitsAircraft ? 'unharmed' : 'harmed';
}

export function tablesOf(
  { channels, tx, served }: Demands,
  { sectors, powerWithElevationsDbm }: Needs,
  choices: LimitsDetails['choices'],
): Table[] {
  const lowered = powerWithElevationsDbm < tx.powerDbm ? `, at ${powerWithElevationsDbm} dBm` : '';
  const tables: Table[] = [
    {
      id: 'choices',
      title: 'Choices',
      columns: [
        { key: 'title', title: 'Choice' },
        { key: 'percentLost', title: 'Coverage lost', unit: '%' },
        { key: 'conditions', title: 'Conditions' },
      ],
      rows: choices.map(({ title, conditions, coverageLostShare }) => ({
        title,
        percentLost: round(100 * coverageLostShare, 1),
        conditions: conditions.join(' '),
      })),
    },
    {
      id: 'sectors',
      title: 'Limits by azimuth',
      columns: [
        { key: 'fromDeg', title: 'From', unit: '°' },
        { key: 'toDeg', title: 'To', unit: '°' },
        { key: 'maxPowerDbm', title: 'Greatest power', unit: 'dBm' },
        { key: 'minElevationDeg', title: `Or lowest elevation${lowered}`, unit: '°' },
        { key: 'protects', title: 'Set by' },
      ],
      rows: sectors.flatMap(({ fromDeg, toDeg, maxPowerDbm, minElevationDeg = null, binding }) =>
        maxPowerDbm === undefined
          ? []
          : [{ fromDeg, toDeg, maxPowerDbm, minElevationDeg, protects: binding?.ceiling.protects ?? null }],
      ),
    },
    {
      id: 'channels',
      title: 'Channels, with no other limit',
      columns: [
        { key: 'frequencyGHz', title: 'Centre', unit: 'GHz' },
        { key: 'verdict', title: 'Verdict' },
        { key: 'excessDb', title: 'Excess', unit: 'dB' },
        { key: 'protects', title: 'Set by' },
        ...(served.length > 0 ? [{ key: 'ownAircraft', title: 'Its own aircraft' }] : []),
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

export function chartsOf({ tx, ceilings }: Demands, { sectors, fixed, powerWithElevationsDbm }: Needs): Chart[] {
  if (fixed || ceilings.length === 0) return [];
  // Each sector gives both of its ends, so the curve is drawn as steps.
  const x = sectors.flatMap(({ fromDeg, toDeg }) => [fromDeg, toDeg]);
  const powersDbm = sectors.flatMap(({ maxPowerDbm = tx.powerDbm }) => [maxPowerDbm, maxPowerDbm]);
  const elevationsDeg = sectors.flatMap(({ minElevationDeg = null }) => [minElevationDeg, minElevationDeg]);
  const common = { xLabel: 'Azimuth of the beam, °', x };
  return [
    {
      ...common,
      id: 'power',
      title: 'Greatest power by azimuth',
      yLabel: 'Power, dBm',
      series: [{ title: 'Greatest power', y: powersDbm }],
      threshold: { title: 'Present power', y: tx.powerDbm },
    },
    {
      ...common,
      id: 'elevation',
      title: 'Lowest elevation by azimuth',
      yLabel: 'Elevation, °',
      series: [{ title: `At ${powerWithElevationsDbm} dBm`, y: elevationsDeg }],
    },
  ].filter((chart) => chart.series[0].y.some((value) => value !== null));
}
