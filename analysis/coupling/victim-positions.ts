import { nearestTo } from '../../common/geo.ts';
import { thinned } from '../../common/lists.ts';
import type { Platform } from '../scene/platform.ts';
import type { Position } from '../scene/position.ts';
import type { Whereabouts } from '../scene/whereabouts.ts';
import { thresholdDb } from './budget.ts';
import type { Ends } from './end.ts';
import { FEW_VICTIMS } from './scope.ts';
import type { Interferer, Victim } from './sum.ts';
import type { Summation } from './summation.ts';
import { beamCrossings, type EndsAt, firstPositions, worstPath } from './worst.ts';

/** The victim's worst position is sought for this many of its interferers, and beam crossings are kept for this many. */
const MOST = { searches: 16, crossings: 100 };
/** An area is summed at about this many positions besides those. */
const SPREAD_POSITIONS = 24;
const MOST_ALTERNATIONS = 3;

export interface VictimPosition {
  position: Position;
  /** It is the worst for some one interferer. */
  suspect: boolean;
}

/** The position of a victim at which one interferer couples best. Where both can move, each answers the other in turn. */
export function worstFor(
  { paths }: Summation,
  victim: Victim,
  where: Whereabouts,
  { radio, terms }: Interferer,
): Position[] {
  return terms.flatMap(({ timePercent }) => {
    let position = where.first[0];
    const first = victim.encounter(radio, position);
    if ('ends' in first) {
      const endsAt: EndsAt = (own) => (victim.encounter(radio, own) as typeof first).ends;
      return worstPath(paths, { where, other: first.ends?.[0].position, endsAt }, timePercent)?.position ?? [];
    }
    position = nearestTo(where.first, nearestTo(first.where.first, position));
    for (let round = 0; round < MOST_ALTERNATIONS; round++) {
      const from = worstPath(paths, victim.encounter(radio, position) as typeof first, timePercent)?.ends[0];
      if (!from) return [];
      const endsAt: EndsAt = (own) => [from, paths.endOf(victim.receiver, own)];
      const next = worstPath(paths, { where, other: from.position, endsAt }, timePercent, {
        also: [position],
      })?.position;
      if (!next || next === position) break;
      position = next;
    }
    return position;
  });
}

/** By how much an interferer could exceed a criterion, as seen from the victim's nearest position. */
function promiseDb(
  { paths, locator }: Summation,
  victim: Victim,
  samples: Position[],
  { radio, terms }: Interferer,
): number {
  const from = nearestTo(firstPositions(locator.whereabouts(radio.platform), true), samples[0]);
  const ends: Ends = [paths.endOf(radio, from), paths.endOf(victim.receiver, nearestTo(samples, from))];
  return Math.max(...paths.mostDb(ends, victim.percents).map((db, c) => db - thresholdDb(terms[c])));
}

/** Where a flight is at each moment at which another's radios go off or come on. */
function atEndsOfSilence({ locator }: Summation, flight: Platform, other: Platform): Position[] {
  if (other.kind !== 'track' || !other.entry.silent) return [];
  const { endsKm } = locator.flightOf(other).silence;
  return locator
    .whereabouts(other)
    .first.filter(({ alongKm = 0 }) => endsKm.includes(alongKm))
    .flatMap(({ timeS = 0 }) => locator.positionAt(flight, other, timeS) ?? []);
}

/** Where to sum for a victim that is not in one place: its samples, and the places that its interferers single out. */
export function victimPositions(summation: Summation, platform: Platform): VictimPosition[] {
  const where = summation.locator.whereabouts(platform);
  const moves = summation.locator.moves(platform);
  const victims = summation.victimsOn(platform);
  const quick = victims.some(({ interferers }) => interferers.length > FEW_VICTIMS);
  const samples = moves ? firstPositions(where, quick) : thinned(where.first, SPREAD_POSITIONS);

  const suspects = new Set<Position>();
  const crossings: { position: Position; excessDb: number }[] = [];
  for (const victim of victims) {
    for (const { radio, terms } of moves ? victim.interferers : []) {
      if (radio.platform.kind === 'area') continue;
      const endsAt: EndsAt = (own) => (victim.encounter(radio, own) as { ends: Ends | undefined }).ends;
      for (const { position, couplingDb } of beamCrossings(where, endsAt, quick))
        crossings.push({ position, excessDb: couplingDb - thresholdDb(terms[0]) });
    }
    const likeliest = victim.interferers
      .map((interferer) => ({ interferer, db: promiseDb(summation, victim, samples, interferer) }))
      .sort((a, b) => b.db - a.db);
    for (const { interferer } of likeliest.slice(0, MOST.searches))
      for (const position of worstFor(summation, victim, where, interferer)) suspects.add(position);
  }
  const interfering = new Set(victims.flatMap(({ interferers }) => interferers.map(({ radio }) => radio.platform)));
  for (const other of moves ? interfering : [])
    for (const position of atEndsOfSilence(summation, platform, other)) suspects.add(position);
  const crossed = crossings.sort((a, b) => b.excessDb - a.excessDb).slice(0, MOST.crossings);
  return [...new Set([...suspects, ...samples, ...crossed.map(({ position }) => position)])]
    .map((position) => ({ position, suspect: suspects.has(position) }))
    .sort((a, b) => (a.position.timeS ?? 0) - (b.position.timeS ?? 0));
}
