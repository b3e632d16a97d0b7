/** The tables and the curves. */
import { round } from '../../../common/numbers.ts';
import { ghz, joined, say, type Value } from '../../../messages/values.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { Chart, Column, Table } from '../../../study/results/result.ts';
import { levelOf, PLACE_COLUMNS, placeCells, VERDICT_TERMS } from '../../coupling/facts.ts';
import { named } from '../../scene/platform.ts';
import type { Assessed } from './assessed.ts';
import type { Exceeded } from './distribution.ts';
import type { Outcome } from './outcome.ts';
import { type Basis, basisOf, basisWords, contributorsOf, criterionCells, levelCells, victimCells } from './present.ts';

const CURVE_PERCENTS = [
  ...[0.001, 0.01, 0.1, 1].flatMap((decade) =>
    [1, 1.5, 2, 3, 5, 7].map((step) => Number((step * decade).toPrecision(2))),
  ),
  ...[10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 99],
];
const MOST_CHARTS = 12;
const BASES: Basis[] = [
  'time',
  'flight',
  'contact',
  'contact-in-flight',
  'samples',
  'samples-in-flight',
  'stations',
  'networks',
];

const VICTIM: Column<Value> = { key: 'victim', title: say('fact.victim'), names: 'entry' };
const VERDICT: Column<Value> = { key: 'verdict', title: say('fact.verdict'), terms: VERDICT_TERMS };
const LEVELS: Column<Value>[] = [
  { key: 'inrDb', title: say('statistics.level'), unit: 'dB' },
  { key: 'lowDb', title: say('statistics.low'), unit: 'dB' },
  { key: 'highDb', title: say('statistics.high'), unit: 'dB' },
];
const CRITERION: Column<Value>[] = [
  { key: 'criterionDb', title: say('fact.criterion'), unit: 'dB' },
  { key: 'timePercent', title: say('fact.time'), unit: '%' },
];

/** As far out as the run can tell: it must be worth at least one trial beyond the level. */
function curveOf({ distribution, reception }: Outcome): Exceeded[] {
  const asked = [
    ...(reception.plan.request.percents ?? DEFAULTS.statistics.percents),
    ...reception.receiver.criteria.map(({ timePercent }) => timePercent),
  ];
  return [...new Set([...CURVE_PERCENTS, ...asked])]
    .sort((a, b) => a - b)
    .map((each) => distribution.exceeded(each))
    .filter(({ percent: each, worth }) => asked.includes(each) || (worth * each) / 100 >= 0.5);
}

/** Tells a victim's receivers apart, where it has several. */
function receiverOf({ outcomes }: Assessed, { reception: { receiver } }: Outcome): Value {
  if (receiver.frequencyGHz) return ghz(round(receiver.frequencyGHz, 6));
  if (receiver.link) return say('statistics.cross-link', { link: receiver.link });
  return outcomes.some(({ reception }) => reception.receiver.radio !== receiver.radio)
    ? say('statistics.receiver', { number: receiver.radio + 1 })
    : '';
}

function withRows(table: Table<Value>): Table<Value>[] {
  const columns = table.columns.filter(
    ({ key }) => key.endsWith('Db') || table.rows.some((row) => (row[key] ?? '') !== ''),
  );
  return table.rows.length > 0 ? [{ ...table, columns }] : [];
}

export function tablesAndCharts(ranked: Assessed[]): { tables: Table<Value>[]; charts: Chart<Value>[] } {
  const curves = ranked.map(({ worst }) => (worst.reception.isAlone ? [] : curveOf(worst)));
  const tables: Table<Value>[] = [
    {
      id: 'victims',
      title: say('assessment.victims'),
      columns: [
        { key: 'id', title: say('assessment.id'), hidden: true },
        { key: 'name', title: say('fact.victim') },
        VERDICT,
        { key: 'marginDb', title: say('fact.margin'), unit: 'dB' },
        // On paper there is room for ten columns.
        ...LEVELS.map((column) => (column.key === 'lowDb' ? { ...column, hidden: true } : column)),
        ...CRITERION,
        {
          key: 'shareOf',
          title: say('statistics.share-of'),
          terms: Object.fromEntries(BASES.map((basis) => [basis, basisWords(basis)])),
        },
        { key: 'meanInrDb', title: say('statistics.mean'), unit: 'dB', hidden: true },
        { key: 'powerCutDb', title: say('statistics.power-cut'), unit: 'dB' },
        { key: 'separationKm', title: say('statistics.separation'), unit: 'km' },
        ...PLACE_COLUMNS.map((column) => ({ ...column, hidden: true })),
      ],
      rows: ranked.map((assessed) => ({ ...victimCells(assessed), ...placeCells(assessed.place) })),
    },
    {
      id: 'criteria',
      title: say('statistics.criteria'),
      columns: [
        VICTIM,
        { key: 'receiver', title: say('statistics.beam') },
        VERDICT,
        ...CRITERION,
        ...LEVELS,
        { key: 'percentOver', title: say('statistics.over'), unit: '%' },
        { key: 'events', title: say('statistics.events') },
        { key: 'longestEventS', title: say('statistics.longest-event'), unit: 's' },
        { key: 'trialsNeeded', title: say('statistics.trials-needed') },
      ],
      rows: ranked.flatMap((assessed) =>
        assessed.outcomes.flatMap((outcome) =>
          outcome.judged.map((judged) => ({
            victim: assessed.participant.id,
            receiver: receiverOf(assessed, outcome),
            ...criterionCells(judged),
          })),
        ),
      ),
    },
    {
      id: 'contributors',
      title: say('statistics.contributors'),
      columns: [
        VICTIM,
        { key: 'interferer', title: say('assessment.interferer'), names: 'entry' },
        { key: 'meanInrDb', title: say('statistics.mean'), unit: 'dB' },
        { key: 'percentOfMean', title: say('statistics.share-of-mean'), unit: '%' },
      ],
      rows: ranked.flatMap(({ participant, worst }) =>
        contributorsOf(worst).map(({ id, ...figures }) => ({ victim: participant.id, interferer: id, ...figures })),
      ),
    },
    {
      id: 'curve',
      title: say('statistics.curve'),
      columns: [VICTIM, { key: 'percent', title: say('statistics.exceeded-for'), unit: '%' }, ...LEVELS],
      rows: ranked.flatMap(({ participant }, i) =>
        curves[i].map((point) => ({ victim: participant.id, percent: point.percent, ...levelCells(point) })),
      ),
    },
  ];
  const charts = ranked.slice(0, MOST_CHARTS).flatMap((assessed, i): Chart<Value>[] => {
    const { participant, worst } = assessed;
    const curve = curves[i];
    if (!curve.some(({ inrDb }) => inrDb > -Infinity)) return [];
    const chart: Chart<Value> = {
      id: `curve-${participant.id}`,
      title: say('assessment.inr-at', { victim: joined([named(participant), receiverOf(assessed, worst)], ', ') }),
      xLabel: say('statistics.exceeded-for-of', { basis: basisWords(basisOf(worst)) }),
      xUnit: '%',
      xScale: 'log',
      yLabel: say('assessment.summed-inr'),
      yUnit: 'dB',
      x: curve.map((point) => point.percent),
      series: [{ title: say('statistics.level'), y: curve.map(({ inrDb }) => levelOf(inrDb)) }],
      band: {
        title: say('statistics.band'),
        low: curve.map(({ lowDb }) => levelOf(lowDb)),
        high: curve.map(({ highDb }) => levelOf(highDb)),
      },
      marks: worst.judged.map(({ criterion }) => ({
        title: say('fact.criterion'),
        x: criterion.timePercent,
        y: levelOf(criterion.inrDb) ?? 0,
      })),
    };
    return [chart];
  });
  return { tables: tables.flatMap(withRows), charts };
}
