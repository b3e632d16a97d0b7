import { ratioOf } from '../../../common/decibels.ts';
import { round, wrap180 } from '../../../common/numbers.ts';
import type { Cell, Chart, Fact, ResultFeature, Table } from '../../../study/results/result.ts';
import { type Assessed, marginDb } from '../../coupling/victims.ts';
import { pointFeature } from '../../field/region.ts';

/** JSON has no infinity, so no interference is null. */
export function levelOf(db: number): number | null {
  return Number.isFinite(db) ? round(db, 3) : null;
}

export function fails({ worst }: Assessed): boolean {
  return marginDb(worst) < 0;
}

function verdictOf(assessed: Assessed): string {
  const { sums, binding, boundedInrDb, heard } = assessed.worst;
  if (heard === 0) return 'no interferer';
  if (!fails(assessed)) return 'passes';
  const { inrDb, criterionDb } = sums[binding];
  return ratioOf(inrDb) - ratioOf(boundedInrDb) > ratioOf(criterionDb) ? 'fails' : 'may fail';
}

function figuresOf(assessed: Assessed): Record<string, Cell> {
  const { party, worst, flight } = assessed;
  const { inrDb, criterionDb, timePercent } = worst.sums[worst.binding];
  return {
    id: party.id,
    name: party.entry.name ?? party.id,
    type: party.terminal.typeId,
    inrDb: levelOf(inrDb),
    criterionDb: round(criterionDb, 3),
    timePercent,
    marginDb: levelOf(marginDb(worst)),
    verdict: verdictOf(assessed),
    interferers: worst.heard,
    boundedInrDb: levelOf(worst.boundedInrDb),
    ...(flight && { timeS: round(flight.worstTimeS, 1), shareOver: round(flight.shareOver, 4) }),
  };
}

export function victimFeature(assessed: Assessed): ResultFeature {
  const { worst } = assessed;
  const contributions = worst.contributions.map(({ id, inrDb, timeS }) => ({
    id,
    inrDb: round(inrDb, 3),
    ...(timeS !== undefined && { timeS: round(timeS, 1) }),
  }));
  return pointFeature(worst, {
    layer: 'victim',
    ...figuresOf(assessed),
    contributions,
    restInrDb: levelOf(worst.restInrDb),
  });
}

/** `ranked` has the least margin first. */
export function tablesOf(ranked: Assessed[]): Table[] {
  const placeOf = ({ worst }: Assessed): Record<string, Cell> => ({
    lat: round(worst.lat, 6),
    lon: round(wrap180(worst.lon), 6),
  });
  const place = [
    { key: 'lat', title: 'Latitude', unit: '°' },
    { key: 'lon', title: 'Longitude', unit: '°' },
  ];
  const flying = ranked.some(({ flight }) => flight);
  const victims: Table = {
    id: 'victims',
    title: 'Victims',
    columns: [
      { key: 'id', title: 'Id' },
      { key: 'name', title: 'Victim' },
      { key: 'verdict', title: 'Verdict' },
      { key: 'marginDb', title: 'Margin', unit: 'dB' },
      { key: 'inrDb', title: 'Summed I/N', unit: 'dB' },
      { key: 'criterionDb', title: 'Criterion', unit: 'dB' },
      { key: 'timePercent', title: 'Time', unit: '%' },
      ...(flying ? [{ key: 'percentOver', title: 'Flight over the criterion', unit: '%' }] : []),
      { key: 'strongest', title: 'Strongest interferer' },
      { key: 'interferers', title: 'Interferers' },
      { key: 'boundedInrDb', title: 'Counted by bounds', unit: 'dB' },
      { key: 'type', title: 'Type' },
      ...place,
    ],
    rows: ranked.map((assessed) => ({
      ...figuresOf(assessed),
      ...(flying && { percentOver: assessed.flight ? round(100 * assessed.flight.shareOver, 2) : null }),
      strongest: assessed.worst.contributions[0]?.id ?? null,
      ...placeOf(assessed),
    })),
  };
  const contributions: Table = {
    id: 'contributions',
    title: 'Ranked contributions',
    columns: [
      { key: 'victim', title: 'Victim' },
      { key: 'rank', title: 'Rank' },
      { key: 'interferer', title: 'Interferer' },
      { key: 'inrDb', title: 'I/N', unit: 'dB' },
      { key: 'percentOfSum', title: 'Share of the sum', unit: '%' },
      ...place,
    ],
    rows: ranked.flatMap((assessed) => {
      const { contributions: listed, sums, binding } = assessed.worst;
      return listed.map(({ id, inrDb }, i) => ({
        victim: assessed.party.id,
        rank: i + 1,
        interferer: id,
        inrDb: round(inrDb, 3),
        percentOfSum: round(100 * ratioOf(inrDb - sums[binding].inrDb), 2),
        ...placeOf(assessed),
      }));
    }),
  };
  return [victims, contributions].filter((table) => table.rows.length > 0);
}

/** For a track that moves: its I/N against time, under the criterion that binds at its worst moment. */
export function chartsOf({ party, worst, flight }: Assessed): Chart[] {
  if (!flight || flight.timesS.length < 2 || worst.heard === 0) return [];
  const { inrDb: worstDb, criterionDb, timePercent } = worst.sums[worst.binding];
  const y = flight.tallies.map(({ sums }) => levelOf(Math.min(sums[worst.binding].inrDb, worstDb)));
  return [
    {
      id: `inr-${party.id}`,
      title: `I/N at ${party.entry.name ?? party.id}`,
      xLabel: 'Time into the flight, min',
      yLabel: 'Summed I/N, dB',
      x: flight.timesS.map((timeS) => round(timeS / 60, 4)),
      series: [{ title: `For ${timePercent} % of the time`, y }],
      threshold: { title: 'Criterion', y: round(criterionDb, 3) },
      places: flight.tallies.map(({ lat, lon }) => [round(wrap180(lon), 6), round(lat, 6)]),
    },
  ];
}

const FLIGHTS_IN_SUMMARY = 5;

export function summaryOf(ranked: Assessed[]): Fact[] {
  const nameOf = ({ party }: Assessed): string => party.entry.name ?? party.id;
  const [least] = ranked;
  const flights = ranked.filter(({ flight }) => flight).slice(0, FLIGHTS_IN_SUMMARY);
  return [
    { label: 'Victims', value: ranked.length },
    { label: 'Over their criterion', value: ranked.filter(fails).length },
    ...(least.worst.heard > 0
      ? [{ label: 'Least margin', value: round(marginDb(least.worst), 1), unit: 'dB', note: nameOf(least) }]
      : []),
    ...flights.map((assessed) => ({
      label: `${nameOf(assessed)}: flight over the criterion`,
      value: round(100 * (assessed.flight?.shareOver ?? 0), 1),
      unit: '%',
    })),
  ];
}
