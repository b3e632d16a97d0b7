import type { LatLon } from '../../../common/geo.ts';
import { groupBy } from '../../../common/lists.ts';
import { leastBy, maxOf } from '../../../common/numbers.ts';
import { vantageOf } from '../../../radio/space/frames.ts';
import type { Participant } from '../../scene/participants.ts';
import { type Outcome, standingOf } from './outcome.ts';
import { placesOf } from './setup.ts';

/** A victim, over all its receivers. */
export interface Assessed {
  participant: Participant;
  outcomes: Outcome[];
  /** Of the receiver that fares worst. */
  worst: Outcome;
  place: LatLon;
  /** The cut in the power of all interferers at which it passes. Infinity where the run is too short to tell. */
  powerCutDb: number;
  /** Where it was sought: the least at which it passes, or null if there is none. */
  separationKm: number | null | undefined;
}

function placeOf({ reception, schedule, worst }: Outcome): LatLon {
  const { sharing } = reception.meetings;
  const participant = reception.radio.platform;
  if (worst && participant.kind !== 'deployment') return worst.position;
  if (participant.kind !== 'satellite') return placesOf(sharing, participant)[0];
  return vantageOf(sharing.spacecraftOf(participant).orbit.at(schedule.timeline.terms.startMs).positionKm);
}

/** The worst victim first. */
export function assessedOf(all: Outcome[]): Assessed[] {
  const assessed = [...groupBy(all, ({ reception }) => reception.radio.platform)].map(([participant, outcomes]) => {
    const worst = leastBy(outcomes, ({ binding }) => standingOf(binding));
    const sought = outcomes.flatMap(({ separationKm }) => (separationKm === undefined ? [] : [separationKm]));
    return {
      participant,
      outcomes,
      worst,
      place: placeOf(worst),
      powerCutDb: maxOf(
        outcomes.flatMap(({ judged }) => judged),
        ({ highDb, criterion }) => highDb - criterion.inrDb,
        0,
      ),
      separationKm: sought.length === 0 ? undefined : sought.includes(null) ? null : maxOf(sought, Number),
    };
  });
  return assessed.sort((a, b) => standingOf(a.worst.binding) - standingOf(b.worst.binding));
}
