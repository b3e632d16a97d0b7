import { round } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { say } from '../../../messages/values.ts';
import type { LinkSample } from '../../../study/results/link.ts';
import type { Column, Table } from '../../../study/results/result.ts';
import { PLACE_COLUMNS } from '../../coupling/facts.ts';
import type { FlightSample } from '../../scene/flight.ts';
import { chainCell, chainOf, chainTerms, endsOfLeg } from './chains.ts';
import type { Service } from './service.ts';
import { clockColumn, clockText, type Span } from './spans.ts';
import type { Survey } from './survey.ts';

/** A timeline is drawn from about twice this many points, besides those at which something changes. */
const STRETCHES = 750;
/** Stands for a lowest visible altitude that no aircraft reaches. */
const OUT_OF_REACH_M = 30_000;

export type State = 'linked' | 'relayed' | 'terrain' | 'horizon' | 'budget' | 'silent';

/** With no server in the air, there is none above the horizon. */
export function stateOf({ closed, legs, weakest, silent }: Service): State {
  if (silent) return 'silent';
  if (closed) return legs.length > 1 ? 'relayed' : 'linked';
  return weakest?.hop.outage ?? 'horizon';
}

export const STATE_TERMS: Record<State, Phrase> = {
  linked: say('link.state-linked'),
  relayed: say('link.state-relayed'),
  terrain: say('link.state-terrain'),
  horizon: say('link.state-horizon'),
  budget: say('link.state-budget'),
  silent: say('link.state-silent'),
};

export function rounded(value: number | null | undefined, decimals: number): number | null {
  return typeof value === 'number' && Number.isFinite(value) ? round(value, decimals) : null;
}

export function sampleOf(moment: FlightSample, service: Service): LinkSample {
  const { legs, weakest } = service;
  const own = legs.at(-1);
  const state = stateOf(service);
  const leastDb = (key: 'uplinkMarginDb' | 'downlinkMarginDb'): number | null =>
    rounded(Math.min(...legs.map(({ hop }) => hop[key] ?? -Infinity)), 2);
  return {
    timeS: round(moment.timeS, 2),
    alongKm: round(moment.alongKm, 3),
    lat: round(moment.lat, 6),
    lon: round(moment.lon, 6),
    altitudeM: round(moment.altitudeM, 1),
    groundM: round(moment.groundM, 1),
    minAltitudeM: round(Math.min(service.minAltitudeM, OUT_OF_REACH_M), 1),
    server: own?.link.server.id ?? null,
    serverAt: own ? [round(own.from.lon, 6), round(own.from.lat, 6), round(own.from.altitudeM, 1)] : null,
    chain: chainOf(service),
    weakestLeg: weakest ? endsOfLeg(weakest) : null,
    rangeKm: rounded(own?.hop.rangeKm, 3),
    elevationDeg: rounded(own?.hop.elevationDeg, 3),
    fresnelClearance: rounded(own?.hop.fresnelClearance, 2),
    uplinkMarginDb: leastDb('uplinkMarginDb'),
    downlinkMarginDb: leastDb('downlinkMarginDb'),
    outage: state === 'linked' || state === 'relayed' ? null : state,
  };
}

/** The moments worth showing: the ends of each span, and the first and the weakest of each stretch of the flight. */
export function shownMoments({ services }: Survey, spans: Span[]): number[] {
  const shown = new Set(spans.flatMap(({ first, last }) => [first, last]));
  const length = Math.ceil(services.length / STRETCHES);
  const marginDb = (moment: number): number => services[moment].weakest?.hop.marginDb ?? -Infinity;
  for (let first = 0; first < services.length; first += length) {
    let weakest = first;
    for (let moment = first; moment < Math.min(first + length, services.length); moment++) {
      if (marginDb(moment) < marginDb(weakest)) weakest = moment;
    }
    shown.add(first).add(weakest);
  }
  return [...shown].sort((a, b) => a - b);
}

export function sampleTable(survey: Survey, samples: LinkSample[]): Table<Value> {
  const rows = samples.map(({ chain, serverAt: _place, weakestLeg: _leg, ...cells }) => ({
    time: clockText(survey, cells.timeS),
    ...cells,
    chain: chainCell(chain),
  }));
  const columns: Column<Value>[] = [
    clockColumn(survey, 'time', say('link.time'), rows),
    { key: 'alongKm', title: say('fact.along-track'), unit: 'km' },
    ...PLACE_COLUMNS,
    { key: 'altitudeM', title: say('fact.altitude'), unit: 'altitude' },
    { key: 'groundM', title: say('fact.ground'), unit: 'm' },
    { key: 'minAltitudeM', title: say('link.lowest-visible'), unit: 'altitude' },
    { key: 'chain', title: say('link.served-by'), terms: chainTerms(survey) },
    { key: 'rangeKm', title: say('fact.range'), unit: 'km' },
    { key: 'elevationDeg', title: say('fact.elevation'), unit: '°' },
    { key: 'fresnelClearance', title: say('fact.fresnel-clearance'), unit: 'radii' },
    { key: 'uplinkMarginDb', title: say('link.uplink-margin'), unit: 'dB' },
    { key: 'downlinkMarginDb', title: say('link.downlink-margin'), unit: 'dB' },
    { key: 'outage', title: say('link.outage'), terms: STATE_TERMS },
  ];
  return { id: 'points', title: say('link.points'), columns, rows };
}
