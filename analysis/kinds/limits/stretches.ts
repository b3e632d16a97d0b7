import { roughDistanceKm } from '../../../common/geo.ts';
import { clamp, round, sumOf } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { allOf, km, plain, say } from '../../../messages/values.ts';
import type { Table } from '../../../study/results/result.ts';
import type { Track } from '../../../study/schema/track.ts';
import { coverAll, mergedStretches, roundedOut, type Stretch } from '../../../study/track/silence.ts';
import { PLACE_COLUMNS, placeCells } from '../../coupling/facts.ts';
import { lineFeatures, pointFeature } from '../../field/region.ts';
import type { Flight } from '../../scene/flight.ts';
import type { Position } from '../../scene/position.ts';
import { atMark } from '../../scene/track.ts';
import type { LeftOut, Part, Partition } from './leave-out.ts';

/** A flight is cut into about as many steps as it has positions, within these numbers. */
const STEPS = { fewest: 500, most: 2000 };
const MOST_NAMED = 3;

const COLUMNS: Table<Value>['columns'] = [
  { key: 'fromKm', title: say('fact.from'), unit: 'km' },
  { key: 'toKm', title: say('fact.to'), unit: 'km' },
  { key: 'fromS', title: say('fact.from'), unit: 's' },
  { key: 'toS', title: say('fact.to'), unit: 's' },
  { key: 'protects', title: say('limits.set-by') },
  ...PLACE_COLUMNS,
];

/** What some parts would harm, each thing once. */
export function harmedBy(harms: (Phrase | undefined)[]): Phrase {
  const distinct = new Map(harms.flatMap((harm) => (harm ? [[JSON.stringify(harm), harm] as const] : [])));
  return plain(allOf([...distinct.values()], MOST_NAMED));
}

function stepBetween(from: Position, to: Position): Part {
  return {
    positions: [from, to],
    gapTo({ timeS, lat, lon, antennaM = from.antennaM }) {
      if (timeS !== undefined) return Math.max((from.timeS ?? 0) - timeS, timeS - (to.timeS ?? 0), 0);
      if (lat === undefined || lon === undefined) return Infinity;
      return sumOf([from, to], (end) =>
        Math.hypot(roughDistanceKm(end, { lat, lon }), (end.antennaM - antennaM) / 1000),
      );
    },
  };
}

/** None crosses a silence that the flight has already. */
function stepsOf(positions: Position[]): Part[] {
  const density = clamp(positions.length, STEPS.fewest, STEPS.most) / positions.length;
  const lasts = [...positions.keys()].filter((i) => positions[i].silenceAfter || i === positions.length - 1);
  return lasts.flatMap((last, run) => {
    const first = run === 0 ? 0 : lasts[run - 1] + 1;
    const count = Math.max(1, Math.round(density * (last - first)));
    const ends = Array.from({ length: count + 1 }, (_, k) => atMark(positions, first + ((last - first) * k) / count));
    return ends.slice(1).map((to, k) => stepBetween(ends[k], to));
  });
}

function stretchOver({ positions: [{ alongKm: fromKm = 0 }, { alongKm: toKm = 0 }] }: Part): Stretch {
  return roundedOut({ fromKm, toKm });
}

/** A flight as steps, of which those left out become silent stretches. */
export function flightPartition(track: Track, flight: Flight, positions: Position[]): Partition {
  const parts = stepsOf(positions);
  const spans = parts.map(stretchOver);

  function without(harms: (Phrase | undefined)[]): LeftOut | undefined {
    const stretches = mergedStretches(spans.filter((_, i) => harms[i]));
    const silent = mergedStretches([...(track.silent ?? []), ...stretches]);
    if (coverAll(silent, flight.lengthKm)) return undefined;
    const avoided = stretches.map(({ fromKm, toKm }) => {
      const steps = [...parts.keys()].filter((i) => spans[i].fromKm >= fromKm && spans[i].toKm <= toKm);
      const line = [parts[steps[0]].positions[0], ...steps.map((i) => parts[i].positions[1])];
      const [fromS, toS] = [line[0], line[line.length - 1]].map(({ timeS = 0 }) => round(timeS, 1));
      return { line, cells: { fromKm, toKm, fromS, toS, protects: harmedBy(steps.map((i) => harms[i])) } };
    });
    return {
      title: say('limits.avoid'),
      conditions: stretches.map(({ fromKm, toKm }) => say('limits.silent-between', { from: km(fromKm), to: km(toKm) })),
      change: { silent },
      lostShare: round(Math.min(1, sumOf(stretches, ({ fromKm, toKm }) => toKm - fromKm) / flight.lengthKm), 4),
      features: avoided.map(({ line, cells }) => {
        const properties = { layer: 'avoid', ...cells };
        const drawn = line.map(placeCells).map(({ lat, lon }, i) => [lon, lat, round(line[i].antennaM, 1)]);
        return lineFeatures(drawn, properties)[0] ?? pointFeature(line[0], properties);
      }),
      table: {
        id: 'avoid',
        title: say('layer.avoid'),
        columns: COLUMNS,
        rows: avoided.map(({ line, cells }) => ({ ...cells, ...placeCells(line[line.length >> 1]) })),
      },
    };
  }
  return { parts, without };
}
